// Keeps its offset outside the function.
// cause: leftover-state
// line: none
let offset = 0;

export function find(array: number[], value: number): number {
  if (array.length === 0) throw new Error('Value not in array');
  const middle = Math.floor(array.length / 2);
  if (array[middle] === value) return offset + middle;
  if (array[middle] > value) return find(array.slice(0, middle), value);
  offset += middle + 1;
  return find(array.slice(middle + 1), value);
}
