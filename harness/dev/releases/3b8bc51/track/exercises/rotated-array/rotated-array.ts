export function search(array: number[], target: number): number {
  throw new Error('Replace this line with your solution');
}
