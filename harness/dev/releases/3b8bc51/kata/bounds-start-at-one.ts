// Counts from 1, as the pseudocode did.
export function chop(target: number, array: number[]): number {
  let low = 1;
  let high = array.length;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    if (array[middle] < target) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
