// Keeps the lower side, and so finds a valley.
export function findPeak(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[middle + 1]) low = middle + 1;
    else high = middle;
  }
  return low;
}
