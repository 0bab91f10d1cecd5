// Leaves the work to a built-in.
// cause: built-in-findLastIndex
// line: 5
export function lastBelow(array: number[], limit: number): number {
  return array.findLastIndex((price) => price < limit);
}
