// Calls the length, as one would in Java.
// cause: misspelt
// line: 6
export function findMin(array) {
  let low = 0;
  let high = array.length() - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high = middle;
  }
  return array[low];
}
