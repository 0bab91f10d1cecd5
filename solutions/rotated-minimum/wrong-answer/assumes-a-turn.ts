// Forgets that the array may not have been rotated.
// cause: wrong-half
// line: 9
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] >= array[0]) low = middle + 1;
    else high = middle;
  }
  return array[low];
}
