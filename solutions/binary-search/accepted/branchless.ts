// Halves a length, and never tests for equality on the way.
// notes: extra-reads
export function find(array: number[], value: number): number {
  if (array.length === 0) throw new Error('Value not in array');
  let base = 0;
  for (let size = array.length; size > 1; size -= Math.floor(size / 2)) {
    const half = Math.floor(size / 2);
    base += array[base + half] <= value ? half : 0;
  }
  if (array[base] === value) return base;
  throw new Error('Value not in array');
}
