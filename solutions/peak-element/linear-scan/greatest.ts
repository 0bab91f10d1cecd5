// Finds the greatest element of all.
// cause: spread
// line: 5
export function findPeak(array: number[]): number {
  return array.indexOf(Math.max(...array));
}
