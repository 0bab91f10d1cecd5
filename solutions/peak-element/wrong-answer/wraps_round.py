# At index 0, its left neighbour is the last element.
# cause: index-wraps
# line: 8
def find_peak(array):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle - 1] > array[middle]:
            high = middle - 1
        elif middle + 1 < len(array) and array[middle + 1] > array[middle]:
            low = middle + 1
        else:
            return middle
