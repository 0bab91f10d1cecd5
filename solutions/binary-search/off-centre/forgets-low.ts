// Going left starts again from 0.
// cause: wrong-move
// line: 11
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else [low, high] = [0, middle - 1];
  }
  throw new Error('Value not in array');
}
