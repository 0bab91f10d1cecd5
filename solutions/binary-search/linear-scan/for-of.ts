// A loop through the iterator.
// cause: loop
// line: none
export function find(array: number[], value: number): number {
  let index = 0;
  for (const element of array) {
    if (element === value) return index;
    index++;
  }
  throw new Error('Value not in array');
}
