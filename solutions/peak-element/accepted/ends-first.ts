// Tries both ends, so that every middle has two neighbours.
// notes: extra-reads
export function findPeak(array: number[]): number {
  const last = array.length - 1;
  if (last === 0 || array[0] > array[1]) return 0;
  if (array[last] > array[last - 1]) return last;
  let low = 1;
  let high = last - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle - 1] < array[middle] && array[middle] > array[middle + 1]) return middle;
    if (array[middle] < array[middle + 1]) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
