// A shortcut answers without comparing.
// cause: wrong-shortcut
// line: 7
export function find(array: number[], value: number): number {
  let from = 0;
  let to = array.length - 1;
  if (from === to) return from;
  while (from <= to) {
    const centre = from + ((to - from) >> 1);
    const seen = array[centre];
    if (seen < value) from = centre + 1;
    else if (seen > value) to = centre - 1;
    else return centre;
  }
  throw new Error('Value not in array');
}
