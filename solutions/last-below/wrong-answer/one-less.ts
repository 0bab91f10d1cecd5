// Turns "under the limit" into "at most one less".
// cause: only-integers
// line: 9
export function lastBelow(array: number[], limit: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] <= limit - 1) low = middle + 1;
    else high = middle - 1;
  }
  return high;
}
