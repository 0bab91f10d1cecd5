// Borrows a built-in.
// cause: built-in-findIndex
// line: 5
export function find(array: number[], value: number): number {
  const index = Array.prototype.findIndex.call(array, (element) => element >= value);
  if (array[index] !== value) throw new Error('Value not in array');
  return index;
}
