// Recurses on slices, and carries their offset.
export function find(array: number[], value: number, offset = 0): number {
  if (array.length === 0) throw new Error('Value not in array');
  const middle = Math.floor(array.length / 2);
  const element = array.at(middle) as number;
  if (element === value) return offset + middle;
  if (element > value) return find(array.slice(0, middle), value, offset);
  return find(array.slice(middle + 1), value, offset + middle + 1);
}
