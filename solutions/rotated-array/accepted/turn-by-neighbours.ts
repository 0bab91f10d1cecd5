// Knows the turn by looking at both neighbours of each middle.
// notes: extra-reads
export function search(array: number[], target: number): number {
  const between = (low: number, high: number): number => {
    if (low > high) return -1;
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    return array[middle] < target ? between(middle + 1, high) : between(low, middle - 1);
  };
  const greatest = (low: number, high: number): number => {
    if (low >= high) return high;
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[middle + 1]) return middle;
    if (middle > low && array[middle - 1] > array[middle]) return middle - 1;
    return array[low] > array[middle] ? greatest(low, middle - 1) : greatest(middle + 1, high);
  };
  if (array.length === 0) return -1;
  const top = greatest(0, array.length - 1);
  return target >= array[0] ? between(0, top) : between(top + 1, array.length - 1);
}
