// The base case has nothing to return.
// cause: other-missing-value
// line: 6
export function chop(target: number, array: number[]): number | undefined {
  function between(low: number, high: number): number | undefined {
    if (low > high) return;

    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    return array[middle] < target ? between(middle + 1, high) : between(low, middle - 1);
  }
  return between(0, array.length - 1);
}
