// Both bounds stay on elements already compared, and are checked at the end.
// notes: extra-reads
export function find(array: number[], value: number): number {
  if (array.length === 0) throw new Error('Value not in array');
  let low = 0;
  let high = array.length - 1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle;
    else high = middle;
  }
  if (array[low] === value) return low;
  if (array[high] === value) return high;
  throw new Error('Value not in array');
}
