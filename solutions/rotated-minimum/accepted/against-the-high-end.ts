// Compares each middle with the last element in question.
export function findMin(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high = middle;
  }
  return array[low];
}
