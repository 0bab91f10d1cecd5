# Hands the search to the library, which halves.
# notes: library-search
from bisect import bisect_left


def find(array, value):
    index = bisect_left(array, value)
    if index < len(array) and array[index] == value:
        return index
    raise ValueError("value not in array")
