// Climbs from the first element.
// cause: loop
// line: none
export function findPeak(array: number[]): number {
  let index = 0;
  while (index + 1 < array.length && array[index] < array[index + 1]) index++;
  return index;
}
