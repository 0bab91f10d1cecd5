def find(array, value, low=0, high=None):
    if high is None:
        high = len(array) - 1
    if low >= high:
        raise ValueError("value not in array")
    middle = (high - low) // 2
    if value < array[middle]:
        return find(array, value, low, middle - 1)
    if value > array[middle]:
        return find(array, value, middle, high)
    return middle
