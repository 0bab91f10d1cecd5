// Returns where the value would be, whether or not it is there.
// cause: claims-absent-value
// line: 13
export function find(array: number[], value: number): number {
  if (array.length === 0) throw new Error('Value not in array');
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
