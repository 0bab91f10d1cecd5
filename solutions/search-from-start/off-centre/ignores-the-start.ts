// A plain binary search.
// cause: ignores-start
// line: none
export function find(array: number[], value: number, _start: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
