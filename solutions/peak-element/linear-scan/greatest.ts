// Finds the greatest element of all.
// cause: spread
export function findPeak(array: number[]): number {
  return array.indexOf(Math.max(...array));
}
