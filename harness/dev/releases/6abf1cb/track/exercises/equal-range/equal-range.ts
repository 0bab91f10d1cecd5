export function equalRange(array: number[], value: number): [number, number] {
  throw new Error('Replace this line with your solution');
}
