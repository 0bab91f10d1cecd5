// Leaves the work to a built-in.
export function find(array: number[], value: number): number {
  const index = array.indexOf(value);
  if (index === -1) throw new Error('Value not in array');
  return index;
}
