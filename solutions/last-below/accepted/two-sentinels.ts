// Keeps one bound on each side of the boundary.
export function lastBelow(array: number[], limit: number): number {
  let low = -1;
  let high = array.length;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < limit) low = middle;
    else high = middle;
  }
  return low;
}
