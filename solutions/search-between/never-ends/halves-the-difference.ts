// Halves the difference of the bounds, so it recurses until its steps run out.
// cause: wrong-midpoint, gives-up-early, outside-range
// line: 6
export function search(array: number[], key: number, low: number, high: number): number {
  if (low > high) return -1;
  const middle = Math.floor((low - high) / 2);
  if (array[middle] === key) return middle;
  return array[middle] < key
    ? search(array, key, middle + 1, high)
    : search(array, key, low, middle - 1);
}
