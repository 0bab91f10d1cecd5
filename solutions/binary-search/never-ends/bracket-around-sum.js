// The brackets cancel the lower bound out of the midpoint.
// cause: wrong-midpoint
// line: 8
export function find(array, value) {
  let first = 0;
  let last = array.length - 1;
  while (first <= last) {
    const centre = Math.floor((first + (last - first)) / 2);
    const seen = array[centre];
    if (seen === value) return centre;
    if (seen < value) first = centre + 1;
    else last = centre - 1;
  }
  throw new Error('Value not in array');
}
