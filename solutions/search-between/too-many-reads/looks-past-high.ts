// Its last check can fall just past the range.
// cause: outside-range
// line: none
export function search(array: number[], key: number, low: number, to: number): number {
  let high = to;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < key) low = middle + 1;
    else high = middle - 1;
  }
  return array[low] === key && low <= to ? low : -1;
}
