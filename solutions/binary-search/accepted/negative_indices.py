# Counts its bounds from the end of the list.
def find(array, value):
    low, high = -len(array), -1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == value:
            return len(array) + middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
