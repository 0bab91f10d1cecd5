# Leaves the work to a method of the list.
# cause: built-in-index
# line: 6
def find(array, value):
    try:
        return array.index(value)
    except ValueError:
        raise ValueError("value not in array") from None
