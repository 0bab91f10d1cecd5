// Bounds its loop by a count of steps, and re-reads once the window has closed.
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length;
  for (let step = 0; step < 64 && array.length > 0; step++) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle;
    else high = middle;
  }
  throw new Error('Value not in array');
}
