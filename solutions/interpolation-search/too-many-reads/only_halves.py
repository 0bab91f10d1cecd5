# Never estimates.
# cause: mean-too-high
# line: none
def chop(target, array):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == target:
            return middle
        if array[middle] < target:
            low = middle + 1
        else:
            high = middle - 1
    return -1
