// An exclusive bound is moved one too far.
export function find(array, value) {
  let from = 0;
  let until = array.length;
  while (from < until) {
    const at = Math.floor((from + until) / 2);
    if (array[at] === value) return at;
    if (array[at] > value) {
      until = at - 1;
    } else {
      from = at + 1;
    }
  }
  throw new Error('Value not in array');
}
