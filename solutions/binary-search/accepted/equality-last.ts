// Narrows to one place, and only then looks for equality.
// notes: reads-out-of-bounds
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (array[middle] < value) low = middle + 1;
    else high = middle;
  }
  if (array[low] === value) return low;
  throw new Error('Value not in array');
}
