# Each bound starts just outside the list.
def last_below(array, limit):
    below, not_below = -1, len(array)
    while not_below - below > 1:
        middle = (below + not_below) // 2
        if array[middle] < limit:
            below = middle
        else:
            not_below = middle
    return below
