# Steps towards the value, one element at a time.
# cause: loop
# line: none
def find(array, value, start):
    step = 1 if array and array[start] < value else -1
    index = start
    while 0 <= index < len(array):
        if array[index] == value:
            return index
        index += step
    return -1
