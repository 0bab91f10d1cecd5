# A closed range that starts one past the last element.
# cause: wrong-start
# line: 6
def find(array, value):
    low = 0
    high = len(array)
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
