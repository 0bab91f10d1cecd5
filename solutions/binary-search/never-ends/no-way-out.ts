// Only a match ends its loop.
// cause: no-way-out
// line: 7
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (true) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
}
