// Keeps a bad version as its high bound.
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
