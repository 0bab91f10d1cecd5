export function find(array: number[], value: number): number {
  throw new Error('Replace this line with your solution');
}
