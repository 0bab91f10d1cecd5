def find(array, value):
    offset = 0
    while len(array) > 1:
        middle = len(array) // 2
        if array[middle] == value:
            return offset + middle
        if array[middle] < value:
            array = array[middle + 1 :]
            offset += middle
        else:
            array = array[: middle - 1]
    raise ValueError("value not in array")
