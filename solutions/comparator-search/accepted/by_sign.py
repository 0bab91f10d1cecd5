# Goes by the sign of the comparison.
def search(array, key, compare):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        order = compare(array[middle], key)
        if order == 0:
            return middle
        if order < 0:
            low = middle + 1
        else:
            high = middle - 1
    return -1
