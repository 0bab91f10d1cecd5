// The index is compared, not the element.
// cause: index-for-element
// line: 10
export function find(array, value) {
  let a = 0;
  let b = array.length - 1;
  while (a <= b) {
    const spot = Math.floor((a + b) / 2);
    if (array[spot] === value) return spot;
    if (spot < value) {
      a = spot + 1;
    } else {
      b = spot - 1;
    }
  }
  throw new Error('Value not in array');
}
