// Keeps the least value seen, and stops when what is left is in order.
export function findMin(array: number[]): number {
  let least = array[0];
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    if (array[low] < array[high]) return Math.min(least, array[low]);
    const middle = Math.floor((low + high) / 2);
    least = Math.min(least, array[middle]);
    if (array[middle] >= array[low]) low = middle + 1;
    else high = middle - 1;
  }
  return least;
}
