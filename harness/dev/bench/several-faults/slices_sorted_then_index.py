def find(array, value):
    remaining = sorted(array)
    while remaining:
        middle = len(remaining) // 2
        if remaining[middle] == value:
            return array.index(value)
        elif remaining[middle] < value:
            remaining = remaining[middle + 1 :]
        else:
            remaining = remaining[:middle]
    raise ValueError("value not in array")
