def find(array, value):
    low = 0
    high = len(array) - 1
    while low <= high:
        middle = low + high // 2
        if array[middle] == value:
            return middle
        if value < array[middle]:
            high -= 1
        else:
            low += 1
    raise ValueError("value not in array")
