# Takes the reply apart with `match`.
def guess_number(count, guess):
    low, high = 1, count
    while True:
        middle = (low + high) // 2
        match guess(middle):
            case 0:
                return middle
            case 1:
                low = middle + 1
            case _:
                high = middle - 1
