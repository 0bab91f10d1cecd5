# Halves whenever an estimate has failed to.
def chop(target, array):
    low, high = 0, len(array) - 1
    estimates = True
    while low <= high and array[low] <= target <= array[high]:
        width = high - low
        if estimates and width > 0:
            probe = low + width * (target - array[low]) // (array[high] - array[low])
        else:
            probe = low + width // 2
        if array[probe] == target:
            return probe
        if array[probe] < target:
            low = probe + 1
        else:
            high = probe - 1
        estimates = not estimates or high - low <= width // 2
    return -1
