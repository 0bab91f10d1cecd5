# Deletes the half that it has ruled out, from the caller's list.
# cause: changes-input
# line: 14
def find(array, value):
    offset = 0
    while array:
        middle = len(array) // 2
        if array[middle] == value:
            return offset + middle
        if array[middle] < value:
            offset += middle + 1
            del array[: middle + 1]
        else:
            del array[middle:]
    raise ValueError("value not in array")
