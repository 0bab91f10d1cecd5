# `round` takes some halves up, and then the upper bound cannot move.
# cause: wrong-rounding
# line: 7
def first_bad_version(count, is_bad):
    low, high = 1, count
    while low < high:
        middle = round((low + high) / 2)
        if is_bad(middle):
            high = middle
        else:
            low = middle + 1
    return low
