# Halves, but only after `in` has read every element.
# cause: needless-pass, no-way-out
# line: 5
def find(array, value):
    if value not in array:
        raise ValueError("value not in array")
    low, high = 0, len(array) - 1
    while True:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
