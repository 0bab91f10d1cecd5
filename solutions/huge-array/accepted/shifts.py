# A shift is safe, as Python's integers do not overflow.
def find(array, value):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) >> 1
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    return -1
