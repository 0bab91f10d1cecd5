// Sums are exact far past these bounds.
export function midpoint(low: number, high: number): number {
  return Math.floor((low + high) / 2);
}
