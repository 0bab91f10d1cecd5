def find(array, value):
    middle = round(len(array) / 2)
    if array[middle] == value:
        return middle
    if len(array) <= 1:
        raise ValueError("value not in array")
    if value < array[middle]:
        find(array[:middle], value)
    else:
        find(array[middle + 1 :], value)
