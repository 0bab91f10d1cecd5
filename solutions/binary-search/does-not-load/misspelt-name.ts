// The function has another name.
// cause: misspelt-export
export function fnid(array: number[], value: number): number {
  return array.indexOf(value);
}
