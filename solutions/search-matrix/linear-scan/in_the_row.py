# Halves to find the row, and then leaves it to `in`.
# cause: built-in-in
# line: 12
def search_matrix(matrix, target):
    low, high = 0, len(matrix) - 1
    while low < high:
        middle = (low + high) // 2
        if matrix[middle][-1] < target:
            low = middle + 1
        else:
            high = middle
    return target in matrix[low]
