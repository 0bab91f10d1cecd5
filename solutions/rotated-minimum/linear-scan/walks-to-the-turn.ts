// Walks until the values drop.
// cause: loop
// line: none
export function findMin(array: number[]): number {
  for (let index = 1; index < array.length; index++) {
    if (array[index] < array[index - 1]) return array[index];
  }
  return array[0];
}
