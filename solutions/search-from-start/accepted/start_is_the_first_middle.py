# The guess stands in for the first middle.
def find(array, value, start):
    low, high, middle = 0, len(array) - 1, start
    while low <= high:
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
        middle = (low + high) // 2
    return -1
