export function findMin(array: number[]): number {
  throw new Error('Replace this line with your solution');
}
