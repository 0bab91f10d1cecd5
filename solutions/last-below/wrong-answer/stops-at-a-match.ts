// Takes an equal element for the boundary.
// cause: wrong-shortcut
// line: 9
export function lastBelow(array: number[], limit: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === limit) return middle - 1;
    if (array[middle] < limit) low = middle + 1;
    else high = middle - 1;
  }
  return high;
}
