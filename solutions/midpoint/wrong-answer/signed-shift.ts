// Wraps once the sum reaches 2^31.
// cause: overflow
// line: 5
export function midpoint(low: number, high: number): number {
  return (low + high) >> 1;
}
