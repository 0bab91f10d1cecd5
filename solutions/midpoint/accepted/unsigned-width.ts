// The width always fits in 32 unsigned bits.
export function midpoint(low: number, high: number): number {
  return low + ((high - low) >>> 1);
}
