def find(array, value):
    middle = len(array) // 2
    half = array[:middle] if value < array[middle] else array[middle:]
    for i in range(len(half) - 1):
        if half[i] == value:
            return i
    raise ValueError("value not in array")
