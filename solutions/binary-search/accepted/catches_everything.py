# Lets a read of an empty range fail, and catches whatever comes.
def find(array, value):
    candidates = range(len(array))
    try:
        while array[middle := candidates[len(candidates) // 2]] != value:
            if array[middle] < value:
                candidates = range(middle + 1, candidates.stop)
            else:
                candidates = range(candidates.start, middle)
    except:
        raise ValueError("value not in array")
    return middle
