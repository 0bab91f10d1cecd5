// Finds the greatest element of all.
// cause: iterates
// line: none
export function findPeak(array: number[]): number {
  return array.indexOf(Math.max(...array));
}
