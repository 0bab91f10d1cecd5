// Asks whether the value is there before searching for it.
// cause: built-in-includes
// line: 5
export function find(array: number[], value: number): number {
  if (!array.includes(value)) throw new Error('Value not in array');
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
