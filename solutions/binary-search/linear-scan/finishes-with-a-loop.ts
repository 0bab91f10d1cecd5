// Halves until sixteen are left.
// cause: loop-test
// line: 7
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (high - low > 16) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  for (let index = low; index <= high; index++) {
    if (array[index] === value) return index;
  }
  throw new Error('Value not in array');
}
