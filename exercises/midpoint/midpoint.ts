export function midpoint(low: number, high: number): number {
  throw new Error('Replace this line with your solution');
}
