// Wraps once the middle reaches 2^31.
// cause: overflow
// line: 8
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = ((low + high) / 2) | 0;
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
