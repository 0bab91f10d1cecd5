// Copies the array before a proper search.
// cause: needless-pass
// line: 5
export function find(given: number[], value: number): number {
  const array = [...given];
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
