// Slices with no recursion.
// notes: copies-slices
export function chop(target: number, array: number[]): number {
  let rest = array;
  let offset = 0;
  while (rest.length > 0) {
    const middle = Math.floor(rest.length / 2);
    if (rest[middle] === target) return offset + middle;
    if (rest[middle] > target) rest = rest.slice(0, middle);
    else {
      rest = rest.slice(middle + 1);
      offset += middle + 1;
    }
  }
  return -1;
}
