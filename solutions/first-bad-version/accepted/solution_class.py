# A method in camel case, as on LeetCode.
class Solution:
    def firstBadVersion(self, n: int, isBadVersion: Callable[[int], bool]) -> int:
        low, high = 1, n
        while low < high:
            middle = (low + high) // 2
            if isBadVersion(middle):
                high = middle
            else:
                low = middle + 1
        return low
