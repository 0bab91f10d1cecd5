// Takes the array first, so its bounds are not numbers and the recursion never ends.
// cause: swapped-arguments
// line: 4
export function chop(array: number[], target: number, low = 0, high = array.length - 1): number {
  if (low > high) return -1;
  const middle = Math.floor((low + high) / 2);
  if (array[middle] === target) return middle;
  return array[middle] < target
    ? chop(array, target, middle + 1, high)
    : chop(array, target, low, middle - 1);
}
