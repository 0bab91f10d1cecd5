# Never guesses the last number that is left.
# cause: gives-up-early
# line: 6
def guess_number(count, guess):
    low, high = 1, count
    while low < high:
        middle = (low + high) // 2
        reply = guess(middle)
        if reply == 0:
            return middle
        if reply > 0:
            low = middle + 1
        else:
            high = middle - 1
    return -1
