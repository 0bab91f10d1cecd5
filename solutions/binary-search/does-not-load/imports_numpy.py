# Uses a package.
# cause: refused-import
import numpy as np


def find(array, value):
    return int(np.searchsorted(array, value))
