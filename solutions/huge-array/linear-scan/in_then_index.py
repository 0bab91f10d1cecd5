# Asks the list twice.
# cause: built-in-in
# line: 5
def find(array, value):
    return array.index(value) if value in array else -1
