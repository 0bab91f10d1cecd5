// Rounds a half up.
// cause: wrong-result
export function midpoint(low: number, high: number): number {
  return Math.round((low + high) / 2);
}
