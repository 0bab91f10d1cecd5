# Is written for Python 2.
# cause: other-language
def find(array, value):
    print "looking for", value
    return array.index(value)
