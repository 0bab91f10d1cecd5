// Recursion on two bounds.
export function chop(target: number, array: number[]): number {
  function between(low: number, high: number): number {
    if (low > high) return -1;

    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    return array[middle] < target ? between(middle + 1, high) : between(low, middle - 1);
  }
  return between(0, array.length - 1);
}
