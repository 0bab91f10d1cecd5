// Searches both halves.
// cause: both-halves
// line: none
export function chop(target: number, array: number[]): number {
  function between(low: number, high: number): number {
    if (low > high) return -1;

    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    const left = between(low, middle - 1);
    return left === -1 ? between(middle + 1, high) : left;
  }
  return between(0, array.length - 1);
}
