// Drops each version that it tests, and remembers the earliest bad one.
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let first = count;
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = low + ((high - low) >> 1);
    if (isBad(middle)) {
      first = middle;
      high = middle - 1;
    } else low = middle + 1;
  }
  return first;
}
