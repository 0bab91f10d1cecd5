export function findPeak(array: number[]): number {
  throw new Error('Replace this line with your solution');
}
