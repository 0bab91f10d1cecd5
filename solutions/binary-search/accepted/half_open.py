# The upper bound is just past the last candidate.
def find(array: list[int], value: int) -> int:
    low, high = 0, len(array)
    while low < high:
        middle = low + (high - low) // 2
        element = array[middle]
        if element < value:
            low = middle + 1
        elif element > value:
            high = middle
        else:
            return middle
    raise ValueError("Value not in array")
