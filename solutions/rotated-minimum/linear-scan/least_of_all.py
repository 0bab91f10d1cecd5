# Leaves the work to `min`.
# cause: built-in-min
# line: 5
def find_min(array):
    return min(array)
