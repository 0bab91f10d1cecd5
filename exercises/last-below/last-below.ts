export function lastBelow(array: number[], limit: number): number {
  throw new Error('Replace this line with your solution');
}
