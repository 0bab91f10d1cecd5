// Takes the versions for indices.
// cause: wrong-start
// line: 6
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
