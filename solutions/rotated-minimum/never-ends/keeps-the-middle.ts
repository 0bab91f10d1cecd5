// Keeps a middle that cannot be the least.
// cause: keeps-the-middle
// line: 9
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle;
    else high = middle;
  }
  return array[low];
}
