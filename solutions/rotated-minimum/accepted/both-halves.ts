// Recurses into both halves, one of which is in order and answers at once.
// notes: copies-slices
export function findMin(array: number[]): number {
  if (array[0] <= array[array.length - 1]) return array[0];
  const middle = Math.floor(array.length / 2);
  return Math.min(findMin(array.slice(0, middle)), findMin(array.slice(middle)));
}
