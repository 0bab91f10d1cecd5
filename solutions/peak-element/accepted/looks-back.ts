// Rounds up, and compares each middle with the element before it.
export function findPeak(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (array[middle - 1] < array[middle]) low = middle;
    else high = middle - 1;
  }
  return low;
}
