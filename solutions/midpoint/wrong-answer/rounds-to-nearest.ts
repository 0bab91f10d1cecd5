// Rounds a half up.
// cause: rounds-up
export function midpoint(low: number, high: number): number {
  return Math.round((low + high) / 2);
}
