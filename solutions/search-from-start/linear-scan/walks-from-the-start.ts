// Walks from the start towards the value.
// cause: loop
// line: none
export function find(array: number[], value: number, start: number): number {
  const step = array[start] < value ? 1 : -1;
  for (let index = start; index >= 0 && index < array.length; index += step) {
    if (array[index] === value) return index;
  }
  return -1;
}
