// Wraps once the sum reaches 2^32.
// cause: overflow
// line: 5
export function midpoint(low: number, high: number): number {
  return (low + high) >>> 1;
}
