// Leaves the work to a built-in.
// cause: built-in-indexOf
// line: 5
export function search(array: number[], target: number): number {
  return array.indexOf(target);
}
