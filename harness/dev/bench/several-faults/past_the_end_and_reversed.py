def find(array, value):
    low = 0
    high = len(array)
    while low <= high:
        middle = int((low + high) / 2)
        if array[middle] == value:
            return middle
        if array[middle] > value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
