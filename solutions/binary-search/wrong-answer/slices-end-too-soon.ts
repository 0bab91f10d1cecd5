// Takes the end of a slice to be inclusive. Its probes drift too, but that is no second mistake.
// cause: steps-over-target, steps-over-target
// line: 8
export function find(array: number[], value: number, offset = 0): number {
  if (array.length === 0) throw new Error('Value not in array');
  const middle = Math.floor(array.length / 2);
  if (array[middle] === value) return offset + middle;
  if (array[middle] > value) return find(array.slice(0, Math.max(0, middle - 1)), value, offset);
  return find(array.slice(middle + 1, array.length - 1), value, offset + middle + 1);
}
