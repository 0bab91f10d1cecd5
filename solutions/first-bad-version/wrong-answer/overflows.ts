// Adds its bounds in 32 bits.
// cause: overflow
// line: 8
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBad(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
