// Leaves the last element out of the right half.
// cause: condition
// line: 13
export function search(array: number[], target: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    if (array[low] <= array[middle]) {
      if (array[low] <= target && target < array[middle]) high = middle - 1;
      else low = middle + 1;
    } else if (array[middle] < target && target < array[high]) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
