# Finds the start by halving, and the length with `count`.
# cause: built-in-count-after
# line: 12
def equal_range(array, value):
    low, high = 0, len(array)
    while low < high:
        middle = (low + high) // 2
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle
    return [low, low + array.count(value)]
