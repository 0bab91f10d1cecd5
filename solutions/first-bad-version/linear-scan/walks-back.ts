// Halves until it meets a bad version, then walks back.
// cause: halves-then-walks
// line: none
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let low = 1;
  const high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) {
      let version = middle;
      while (version > low && isBad(version - 1)) version--;
      return version;
    }
    low = middle + 1;
  }
  return low;
}
