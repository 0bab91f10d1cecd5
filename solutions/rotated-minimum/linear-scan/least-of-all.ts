// Looks at every element.
// cause: iterates
// line: none
export function findMin(array: number[]): number {
  return Math.min(...array);
}
