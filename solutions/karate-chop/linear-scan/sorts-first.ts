// Sorts the input, to be safe.
// cause: built-in-sort
// line: 5
export function chop(target: number, array: number[]): number {
  array.sort((a, b) => a - b);
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    if (array[middle] < target) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
