# Negates the insertion point, and no more.
# cause: wrong-insertion-point
# line: 14
def search(array, key):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] < key:
            low = middle + 1
        elif array[middle] > key:
            high = middle - 1
        else:
            return middle
    return -low
