// Negates the insertion point, and no more.
// cause: wrong-insertion-point
// line: 13
export function search<T extends number | string>(array: T[], key: T): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === key) return middle;
    if (array[middle] < key) low = middle + 1;
    else high = middle - 1;
  }
  return -low;
}
