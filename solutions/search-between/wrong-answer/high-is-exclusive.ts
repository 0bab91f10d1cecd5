// Leaves out the high bound.
// cause: gives-up-early, keeps-the-middle
// line: 5
export function search(array: number[], key: number, low: number, high: number): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === key) return middle;
    if (array[middle] < key) low = middle + 1;
    else high = middle;
  }
  return -1;
}
