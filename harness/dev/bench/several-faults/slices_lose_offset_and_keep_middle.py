def find(array, value):
    if len(array) == 0:
        raise ValueError("value not in array")
    middle = len(array) // 2
    if array[middle] == value:
        return middle
    if array[middle] > value:
        return find(array[:middle], value)
    return find(array[middle:], value)
