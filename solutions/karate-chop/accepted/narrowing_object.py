# A data class holds the bounds.
from dataclasses import dataclass


@dataclass
class Window:
    low: int
    high: int

    @property
    def middle(self):
        return (self.low + self.high) // 2


def chop(target, array):
    window = Window(0, len(array))
    while window.low < window.high:
        if array[window.middle] == target:
            return window.middle
        if array[window.middle] < target:
            window.low = window.middle + 1
        else:
            window.high = window.middle
    return -1
