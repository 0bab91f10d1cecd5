// Rounds a half up.
// cause: wrong-rounding
// line: 5
export function midpoint(low: number, high: number): number {
  return Math.round((low + high) / 2);
}
