export function chop(target: number, array: number[]): number {
  throw new Error('Replace this line with your solution');
}
