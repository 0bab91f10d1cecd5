// Recurses uphill, and lets a neighbour that is not there lose every comparison.
// notes: extra-reads, reads-out-of-bounds
export function findPeak(array: number[], low = 0, high = array.length - 1): number {
  const middle = Math.floor((low + high) / 2);
  if (array[middle - 1] > array[middle]) return findPeak(array, low, middle - 1);
  if (array[middle + 1] > array[middle]) return findPeak(array, middle + 1, high);
  return middle;
}
