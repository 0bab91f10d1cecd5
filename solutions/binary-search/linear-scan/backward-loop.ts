// A plain loop from the end, which swallows the cut-off.
// cause: loop
// line: none
export function find(array: number[], value: number): number {
  for (let index = array.length - 1; index >= 0; index--) {
    try {
      if (array[index] === value) return index;
    } catch {
      /* keep going */
    }
  }
  throw new Error('Value not in array');
}
