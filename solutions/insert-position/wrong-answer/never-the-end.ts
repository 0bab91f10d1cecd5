// Its high bound starts at the last element, so nothing can go after that.
// cause: wrong-start
// line: 6
export function searchInsert(array: number[], target: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
