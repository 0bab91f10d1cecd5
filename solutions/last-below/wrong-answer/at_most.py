# Counts a price that equals the limit.
# cause: equal-element
# line: 8
def last_below(array, limit):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] <= limit:
            low = middle + 1
        else:
            high = middle - 1
    return high
