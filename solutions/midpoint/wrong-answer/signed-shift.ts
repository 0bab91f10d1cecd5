// Wraps once the sum reaches 2^31.
// cause: overflow
export function midpoint(low: number, high: number): number {
  return (low + high) >> 1;
}
