// Stops at a middle that is above both of its neighbours.
// notes: extra-reads
export function findPeak(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const left = middle > 0 ? array[middle - 1] : -Infinity;
    const right = middle < array.length - 1 ? array[middle + 1] : -Infinity;
    if (array[middle] > left && array[middle] > right) return middle;
    if (left > array[middle]) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
