// Starts its bounds at the first and last values, not at their indices.
// cause: bounds-are-values, bounds-are-values
// line: 5
export function find(array: number[], value: number): number {
  let low = array[0];
  let high = array[array.length - 1];
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) {
      return middle;
    }
    if (array[middle] < value) {
      low = middle + 1;
    } else {
      high = middle - 1;
    }
  }
  throw new Error('Value not in array');
}
