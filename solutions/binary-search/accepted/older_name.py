# Has the name that Exercism once asked for, and optional bounds.
def binary_search(array, value, low=0, high=None):
    if high is None:
        high = len(array) - 1
    if low > high:
        raise ValueError("value not in array")
    middle = int((low + high) / 2)
    if array[middle] > value:
        return binary_search(array, value, low, middle - 1)
    if array[middle] < value:
        return binary_search(array, value, middle + 1, high)
    return middle
