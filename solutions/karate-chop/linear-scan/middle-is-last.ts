// The halving was left out of the middle.
// cause: wrong-midpoint
// line: 8
export function chop(target: number, array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor(low + (high - low));
    if (array[middle] === target) return middle;
    if (array[middle] < target) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
