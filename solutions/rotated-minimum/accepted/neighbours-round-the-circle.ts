// Takes the neighbours of each middle modulo the length.
// notes: extra-reads
export function findMin(array: number[]): number {
  const { length } = array;
  let low = 0;
  let high = length - 1;
  while (array[low] > array[high]) {
    const middle = Math.floor((low + high) / 2);
    const before = array[(middle + length - 1) % length];
    const after = array[(middle + 1) % length];
    if (array[middle] <= after && array[middle] <= before) return array[middle];
    if (array[middle] <= array[high]) high = middle - 1;
    else low = middle + 1;
  }
  return array[low];
}
