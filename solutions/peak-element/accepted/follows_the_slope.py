# Keeps the side towards which the slope rises.
def find_peak(array):
    low, high = 0, len(array) - 1
    while low < high:
        middle = (low + high) // 2
        if array[middle] < array[middle + 1]:
            low = middle + 1
        else:
            high = middle
    return low
