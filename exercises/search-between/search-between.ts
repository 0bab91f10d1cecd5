export function search(array: number[], key: number, low: number, high: number): number {
  throw new Error('Replace this line with your solution');
}
