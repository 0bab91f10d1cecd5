// Recurses, with its bounds as optional parameters.
export function searchInsert(
  array: number[],
  target: number,
  low = 0,
  high = array.length - 1,
): number {
  if (low > high) return low;
  const middle = low + Math.floor((high - low) / 2);
  if (array[middle] === target) return middle;
  if (array[middle] < target) return searchInsert(array, target, middle + 1, high);
  return searchInsert(array, target, low, middle - 1);
}
