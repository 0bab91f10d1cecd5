// Goes on until its bounds meet, and never asks for equality.
export function searchInsert(array: number[], target: number): number {
  let low = 0;
  let high = array.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
