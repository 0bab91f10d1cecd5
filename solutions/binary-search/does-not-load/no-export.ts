// The function is not exported.
// cause: no-export
function find(array: number[], value: number): number {
  return array.indexOf(value);
}
