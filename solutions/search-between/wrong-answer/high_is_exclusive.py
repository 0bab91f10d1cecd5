# Leaves `high` out, as `range` does.
# cause: gives-up-early
# line: 5
def search(array, key, low, high):
    while low < high:
        middle = (low + high) // 2
        if array[middle] == key:
            return middle
        if array[middle] < key:
            low = middle + 1
        else:
            high = middle - 1
    return -1
