// Stops at a bad version whose predecessor is good.
// notes: peeks-at-ends, reads-out-of-bounds
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (!isBad(middle)) low = middle + 1;
    else if (isBad(middle - 1)) high = middle - 1;
    else return middle;
  }
  return low;
}
