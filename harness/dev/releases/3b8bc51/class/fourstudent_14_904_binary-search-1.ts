// The "middle" is really the last index.
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = low + (high - low);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
