// Stops as soon as a middle stands beside the turn.
// notes: extra-reads
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  if (array[low] <= array[high]) return array[0];
  while (low <= high) {
    const middle = low + Math.floor((high - low) / 2);
    if (array[middle] > array[middle + 1]) return array[middle + 1];
    if (array[middle - 1] > array[middle]) return array[middle];
    if (array[middle] > array[0]) low = middle + 1;
    else high = middle - 1;
  }
  return array[0];
}
