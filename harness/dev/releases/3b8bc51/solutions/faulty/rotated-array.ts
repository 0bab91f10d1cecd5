// Leaves the work to a built-in.
export function search(array: number[], target: number): number {
  return array.indexOf(target);
}
