// Halves on one side, but only steps on the other.
// cause: wrong-move
// line: 10
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high--;
  }
  return array[low];
}
