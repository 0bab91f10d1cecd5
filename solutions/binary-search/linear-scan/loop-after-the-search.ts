// Finds the value, then looks for its index.
// cause: pass-after
// line: 10
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) {
      let index = 0;
      while (array[index] !== value) index++;
      return index;
    }
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
