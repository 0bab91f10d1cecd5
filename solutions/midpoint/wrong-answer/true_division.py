# `/` keeps the half.
# cause: wrong-result
# line: 5
def midpoint(low, high):
    return (low + high) / 2
