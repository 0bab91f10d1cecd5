// A bracket is never closed.
export function find(array: number[], value: number): number {
  const middle = Math.floor((array.length - 1) / 2;
  return middle;
}
