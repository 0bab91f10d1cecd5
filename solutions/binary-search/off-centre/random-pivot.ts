// Splits anywhere.
// cause: wrong-midpoint
// line: 8
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = low + Math.floor(Math.random() * (high - low + 1));
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
