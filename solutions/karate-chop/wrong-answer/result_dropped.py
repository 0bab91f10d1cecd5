# One recursive call has no `return`.
# cause: result-dropped
# line: 13
def chop(target, array):
    def between(low, high):
        if low > high:
            return -1
        middle = (low + high) // 2
        if array[middle] == target:
            return middle
        if array[middle] < target:
            return between(middle + 1, high)
        between(low, middle - 1)

    return between(0, len(array) - 1)
