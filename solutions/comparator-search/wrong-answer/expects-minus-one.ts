// Expects exactly -1.
// cause: comparator-magnitude
// line: 11
export function search<T>(array: T[], key: T, compare: (element: T, key: T) => number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const order = compare(array[middle], key);
    if (order === 0) return middle;
    if (order === -1) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
