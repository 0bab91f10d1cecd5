// Leaves the work to a built-in.
// cause: built-in-indexOf
export function search(array: number[], target: number): number {
  return array.indexOf(target);
}
