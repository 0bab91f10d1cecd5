# Looks at each element in turn.
# cause: loop
# line: none
def find(array, value):
    for index, element in enumerate(array):
        if element == value:
            return index
    raise ValueError("value not in array")
