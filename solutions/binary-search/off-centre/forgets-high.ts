// Going right runs to the end of the array again.
// cause: wrong-move
// line: 10
export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) [low, high] = [middle + 1, array.length - 1];
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
