// Uses the comparator only for equality.
// cause: descending-order
// line: 10
export function search<T>(array: T[], key: T, compare: (element: T, key: T) => number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (compare(array[middle], key) === 0) return middle;
    if (Array.isArray(key) ? compare(array[middle], key) < 0 : array[middle] < key)
      low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
