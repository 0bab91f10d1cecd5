// A plain loop.
// cause: loop
// line: none
export function find(array: number[], value: number): number {
  for (let index = 0; index < array.length; index++) {
    if (array[index] === value) return index;
  }
  throw new Error('Value not in array');
}
