// Takes a neighbour that is not there for 0.
// cause: condition, wrong-index
// line: 9
export function findPeak(array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const left = middle > 0 ? array[middle - 1] : 0;
    const right = middle < array.length - 1 ? array[middle + 1] : 0;
    if (array[middle] > left && array[middle] > right) return middle;
    if (left > array[middle]) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
