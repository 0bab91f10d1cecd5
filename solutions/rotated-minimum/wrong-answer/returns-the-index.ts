// Returns where the least value is, not what it is.
// cause: index-for-element
// line: 12
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high = middle;
  }
  return low;
}
