// Finds the middle, but moves a bound by one.
// cause: wrong-move, wrong-move
// line: 10
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low++;
    else high--;
  }
  throw new Error('Value not in array');
}
