// Remembers only where it is, so it hops between two neighbours.
// cause: stuck-window
// line: none
export function find(array: number[], value: number, start: number): number {
  let index = start;
  let stride = array.length;
  while (index >= 0 && index < array.length) {
    if (array[index] === value) return index;
    const isTooLow = array[index] < value;
    if (index === (isTooLow ? array.length - 1 : 0)) return -1;
    stride = Math.ceil(stride / 2);
    index = isTooLow ? Math.min(index + stride, array.length - 1) : Math.max(index - stride, 0);
  }
  return -1;
}
