// Doubles a bound, then halves.
// cause: galloping
// line: none
export function find(array: number[], value: number): number {
  let bound = 1;
  while (bound < array.length && array[bound] < value) bound *= 2;
  let low = Math.floor(bound / 2);
  let high = Math.min(bound, array.length - 1);
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
