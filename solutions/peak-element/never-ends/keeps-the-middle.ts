// Keeps a middle that cannot be a peak.
// cause: keeps-the-middle
// line: 9
export function findPeak(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < array[middle + 1]) low = middle;
    else high = middle;
  }
  return low;
}
