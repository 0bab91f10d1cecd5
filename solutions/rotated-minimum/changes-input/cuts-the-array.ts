// Cuts halves off the array that it was given.
// cause: changes-input
// line: 8
export function findMin(array: number[]): number {
  while (array.length > 1) {
    const middle = Math.floor((array.length - 1) / 2);
    if (array[middle] > array[array.length - 1]) array.splice(0, middle + 1);
    else array.splice(middle + 1);
  }
  return array[0];
}
