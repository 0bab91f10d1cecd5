// Splits by Fibonacci numbers.
// cause: fibonacci
// line: none
export function find(array: number[], value: number): number {
  let [small, large] = [0, 1];
  while (small + large < array.length) [small, large] = [large, small + large];
  let offset = -1;
  while (small + large > 1) {
    const index = Math.min(offset + small, array.length - 1);
    if (array[index] === value) return index;
    if (array[index] < value) [small, large, offset] = [large - small, small, index];
    else [small, large] = [2 * small - large, large - small];
  }
  if (offset + 1 < array.length && array[offset + 1] === value) return offset + 1;
  throw new Error('Value not in array');
}
