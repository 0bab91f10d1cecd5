// Walks in from both ends.
// cause: loop
// line: none
export function find(array: number[], value: number): number {
  for (let low = 0, high = array.length - 1; low <= high; low++, high--) {
    if (array[low] === value) return low;
    if (array[high] === value) return high;
  }
  throw new Error('Value not in array');
}
