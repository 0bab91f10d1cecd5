// Starts in the middle, but then climbs.
// cause: loop
// line: none
export function findPeak(array: number[]): number {
  let index = Math.floor(array.length / 2);
  while (index + 1 < array.length && array[index] < array[index + 1]) index++;
  while (index > 0 && array[index - 1] > array[index]) index--;
  return index;
}
