// Refuses an empty array with a TypeError.
// cause: wrong-ending
// line: 5
export function find(array: number[], value: number): number {
  if (array.length === 0) throw new TypeError('The array is empty');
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
