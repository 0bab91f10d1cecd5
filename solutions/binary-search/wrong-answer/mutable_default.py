# Its offset lives in a default, which outlives the call.
# cause: leftover-state
# line: 4
def find(array, value, skipped=[]):
    if not array:
        raise ValueError("value not in array")
    middle = len(array) // 2
    if array[middle] == value:
        return sum(skipped) + middle
    if array[middle] > value:
        return find(array[:middle], value, skipped)
    skipped.append(middle + 1)
    return find(array[middle + 1 :], value, skipped)
