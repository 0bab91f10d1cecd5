// A middle that equals the target is dropped.
// cause: steps-over-target
// line: 13
export function find(array, value, skipped = 0) {
  if (array.length <= 1) {
    if (array[0] === value) return skipped;
    throw new Error('Value not in array');
  }
  const cut = array.length >> 1;
  if (array[cut] > value) {
    return find(array.slice(0, cut), value, skipped);
  }
  return find(array.slice(cut + 1), value, skipped + cut + 1);
}
