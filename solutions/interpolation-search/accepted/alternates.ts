// Estimates and halves in turn.
export function chop(target: number, array: number[]): number {
  let low = 0;
  let high = array.length - 1;
  if (high < 0 || target < array[low] || target > array[high]) return -1;
  if (array[high] === target) return high;
  // From here on, array[low] <= target < array[high], and both have been read.
  for (let step = 0; high - low > 1 && array[low] !== target; step++) {
    const estimate =
      low + Math.floor(((target - array[low]) / (array[high] - array[low] || 1)) * (high - low));
    const middle = step % 2 === 0 ? Math.max(low + 1, estimate) : Math.floor((low + high) / 2);
    if (array[middle] <= target) low = middle;
    else high = middle;
  }
  return array[low] === target ? low : -1;
}
