# Leaves the last element out of the right half.
# cause: condition
# line: 15
def search(array, target):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == target:
            return middle
        if array[low] <= array[middle]:
            if array[low] <= target < array[middle]:
                high = middle - 1
            else:
                low = middle + 1
        elif array[middle] < target < array[high]:
            low = middle + 1
        else:
            high = middle - 1
    return -1
