// Both bounds keep the middle: two edits.
// cause: either-line, keeps-the-middle
// line: none
export function find(array, value) {
  let bottom = 0;
  let top = array.length;
  while (bottom <= top) {
    const pick = (bottom + top) >>> 1;
    if (array[pick] === value) return pick;
    if (array[pick] < value) {
      bottom = pick;
    } else {
      top = pick;
    }
  }
  throw new Error('Value not in array');
}
