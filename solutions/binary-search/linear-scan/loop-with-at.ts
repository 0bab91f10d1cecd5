// The loop is to blame, not `at`.
// cause: loop
// line: none
export function find(array: number[], value: number): number {
  for (let index = 0; index < array.length; index++) {
    if (array.at(index) === value) return index;
  }
  throw new Error('Value not in array');
}
