// Settles a target beyond either end before it halves.
// notes: peeks-at-ends
export function searchInsert(array: number[], target: number): number {
  if (array.length === 0 || target <= array[0]) return 0;
  if (target > array[array.length - 1]) return array.length;
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
