// Drops a bad version, which may have been the first.
// cause: steps-over-target
// line: 9
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) high = middle - 1;
    else low = middle + 1;
  }
  return low;
}
