export function find(array: number[], value: number, low = 0, high = array.length - 1): number {
  if (low >= high) throw new Error('Value not in array');
  const middle = Math.floor((high - low) / 2);
  if (value < array[middle]) return find(array, value, low, middle - 1);
  if (value > array[middle]) return find(array, value, middle, high);
  return middle;
}
