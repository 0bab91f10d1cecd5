// The function has another name.
export function fnid(array: number[], value: number): number {
  return array.indexOf(value);
}
