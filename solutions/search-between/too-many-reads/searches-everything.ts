// Searches the whole array, and checks the range afterwards.
// cause: outside-range
// line: none
export function search(array: number[], key: number, from: number, to: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === key) return middle >= from && middle <= to ? middle : -1;
    if (array[middle] < key) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
