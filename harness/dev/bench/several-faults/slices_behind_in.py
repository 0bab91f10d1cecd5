def search(part, value, start):
    middle = len(part) // 2
    if part[middle] == value:
        return start + middle
    if part[middle] > value:
        return search(part[:middle], value, start)
    return search(part[middle + 1 :], value, middle + 1)


def find(array, value):
    if value not in array:
        raise ValueError("value not in array")
    return search(array, value, 0)
