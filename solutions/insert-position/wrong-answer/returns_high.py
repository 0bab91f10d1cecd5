# Answers with the bound that ends one too low.
# cause: off-by-one
# line: 14
def search_insert(array, target):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == target:
            return middle
        if array[middle] < target:
            low = middle + 1
        else:
            high = middle - 1
    return high
