// Leaves the work to a built-in.
// cause: built-in-indexOf
// line: 5
export function chop(target: number, array: number[]): number {
  return array.indexOf(target);
}
