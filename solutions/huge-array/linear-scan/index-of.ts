// Leaves the work to a built-in.
// cause: built-in-indexOf
// line: 5
export function find(array: number[], value: number): number {
  return array.indexOf(value);
}
