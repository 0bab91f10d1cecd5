// Its bounds cannot reach the place after the last element.
// cause: wrong-start
// line: 6
export function search<T>(array: T[], value: T): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < value) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return array[low] === value ? low : -low - 1;
}
