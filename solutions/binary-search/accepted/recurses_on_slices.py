# Recurses on slices, and adds their offset on the way back.
# notes: copies-slices
def find(array, value):
    if not array:
        raise ValueError("value not in array")
    middle = len(array) // 2
    if array[middle] == value:
        return middle
    if array[middle] > value:
        return find(array[:middle], value)
    return middle + 1 + find(array[middle + 1 :], value)
