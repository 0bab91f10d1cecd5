# Treats the rows as one list, with `divmod`.
def search_matrix(matrix, target):
    columns = len(matrix[0])
    low, high = 0, len(matrix) * columns - 1
    while low <= high:
        middle = (low + high) // 2
        row, column = divmod(middle, columns)
        if matrix[row][column] == target:
            return True
        if matrix[row][column] < target:
            low = middle + 1
        else:
            high = middle - 1
    return False
