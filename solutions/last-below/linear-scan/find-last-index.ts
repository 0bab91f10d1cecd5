// Leaves the work to a built-in.
// cause: built-in-findLastIndex
export function lastBelow(array: number[], limit: number): number {
  return array.findLastIndex((price) => price < limit);
}
