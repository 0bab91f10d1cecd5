// Looks at every element.
// cause: spread
// line: 5
export function findMin(array: number[]): number {
  return Math.min(...array);
}
