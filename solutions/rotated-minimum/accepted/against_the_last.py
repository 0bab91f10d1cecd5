# Compares each middle with the element at index -1.
def find_min(array):
    low, high = 0, len(array) - 1
    while low < high:
        middle = (low + high) // 2
        if array[middle] > array[-1]:
            low = middle + 1
        else:
            high = middle
    return array[low]
