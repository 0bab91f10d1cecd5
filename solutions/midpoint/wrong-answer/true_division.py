# `/` keeps the half.
# cause: fractional-midpoint
# line: 5
def midpoint(low, high):
    return (low + high) / 2
