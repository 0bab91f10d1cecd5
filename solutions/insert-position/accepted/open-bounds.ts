// Both bounds lie outside the candidates, and it rounds up.
export function searchInsert(array: number[], target: number): number {
  let low = -1;
  let high = array.length;
  while (high - low > 1) {
    const middle = Math.ceil((low + high) / 2);
    if (array[middle] >= target) high = middle;
    else low = middle;
  }
  return high;
}
