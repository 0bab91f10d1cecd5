# One half is always in order, and its ends say whether it holds the target.
def search(array, target):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == target:
            return middle
        if array[low] <= array[middle]:
            goes_left = array[low] <= target < array[middle]
        else:
            goes_left = not array[middle] < target <= array[high]
        if goes_left:
            high = middle - 1
        else:
            low = middle + 1
    return -1
