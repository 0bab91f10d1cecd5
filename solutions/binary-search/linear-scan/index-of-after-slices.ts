// Loses the offset of its slices, and asks the array for it.
// cause: slice-offset
// line: 8
export function find(array: number[], value: number): number {
  let rest = array;
  while (rest.length > 0) {
    const middle = Math.floor(rest.length / 2);
    if (rest[middle] === value) return array.indexOf(rest[middle]);
    rest = rest[middle] < value ? rest.slice(middle + 1) : rest.slice(0, middle);
  }
  throw new Error('Value not in array');
}
