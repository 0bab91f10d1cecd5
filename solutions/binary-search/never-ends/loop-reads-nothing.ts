// Doubles a stride that starts at 0.
// cause: needless-pass
// line: 6
export function find(array: number[], value: number): number {
  let stride = 0;
  while (stride < array.length) stride *= 2;
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
