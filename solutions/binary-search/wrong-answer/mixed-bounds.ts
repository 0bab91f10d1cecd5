// Starts half-open, but narrows as if closed.
// cause: steps-over-target
// line: 11
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
