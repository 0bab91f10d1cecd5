# One search for each end. The pair is a tuple.
def equal_range(array, value):
    def first(is_past):
        low, high = 0, len(array)
        while low < high:
            middle = (low + high) // 2
            if is_past(array[middle]):
                high = middle
            else:
                low = middle + 1
        return low

    return first(lambda element: element >= value), first(lambda element: element > value)
