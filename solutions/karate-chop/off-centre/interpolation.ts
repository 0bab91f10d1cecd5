// Estimates from the values.
// cause: interpolation
// line: none
export function chop(target: number, array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high && target >= array[low] && target <= array[high]) {
    const middle =
      low + Math.floor(((target - array[low]) / (array[high] - array[low] || 1)) * (high - low));
    if (array[middle] === target) return middle;
    if (array[middle] < target) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
