// Stops at the first bad version that it meets.
// cause: wrong-shortcut
// line: 9
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  const high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) return middle;
    else low = middle + 1;
  }
  return low;
}
