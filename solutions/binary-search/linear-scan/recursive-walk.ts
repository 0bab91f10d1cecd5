// Recursion, but one element at a time.
// cause: loop
// line: none
export function find(array: number[], value: number, index = 0): number {
  if (index >= array.length) throw new Error('Value not in array');
  return array[index] === value ? index : find(array, value, index + 1);
}
