# The greatest element is a peak, and `max` reads them all.
# cause: built-in-max
# line: 5
def find_peak(array):
    return array.index(max(array))
