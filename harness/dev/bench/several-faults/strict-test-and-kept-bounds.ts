export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) {
      return middle;
    } else if (array[middle] < value) {
      low = middle;
    } else {
      high = middle;
    }
  }
  throw new Error('Value not in array');
}
