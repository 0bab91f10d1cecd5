// Compares by subtraction, which strings do not support.
// cause: only-numbers
// line: none
export function search(array: number[], key: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === key) return middle;
    if (array[middle] - key < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
