// Returns an index into the slice.
export function chop(target: number, array: number[]): number {
  if (array.length === 0) return -1;
  const middle = Math.floor(array.length / 2);
  if (array[middle] === target) return middle;
  if (array[middle] > target) return chop(target, array.slice(0, middle));
  return chop(target, array.slice(middle + 1));
}
