// Seeks the first element that is below the first of all.
export function findMin(array: number[]): number {
  let low = 1;
  let high = array.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (array[middle] < array[0]) high = middle;
    else low = middle + 1;
  }
  return array[low % array.length];
}
