// Recurses on an empty window for ever.
// cause: no-base-case
// line: 4
export function find(array: number[], value: number, low = 0, high = array.length - 1): number {
  const middle = Math.floor((low + high) / 2);
  if (array[middle] === value) return middle;
  if (array[middle] < value) return find(array, value, middle + 1, high);
  return find(array, value, low, middle - 1);
}
