// The right half keeps the middle.
// cause: keeps-the-middle, off-by-one
// line: 9
export function chop(target: number, array: number[]): number {
  if (array.length === 0) return -1;
  const middle = Math.floor(array.length / 2);
  if (array[middle] === target) return middle;
  if (array[middle] > target) return chop(target, array.slice(0, middle));
  const found = chop(target, array.slice(middle));
  return found === -1 ? -1 : middle + found;
}
