// Walks back along a run.
// cause: walks-the-run
// line: 11
export function search<T extends number | string>(array: T[], key: T): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === key) {
      let first = middle;
      while (first > 0 && array[first - 1] === key) first--;
      return first;
    }
    if (array[middle] < key) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
