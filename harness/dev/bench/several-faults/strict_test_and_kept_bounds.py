def find(array, value):
    low, high = 0, len(array) - 1
    while low < high:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        elif array[middle] < value:
            low = middle
        else:
            high = middle
    raise ValueError("value not in array")
