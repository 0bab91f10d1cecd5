// Nothing is thrown after the loop.
// cause: no-return
// line: 13
export function find(array: number[], value: number): number | undefined {
  if (!array.length) throw new Error('Value not in array');
  for (let from = 0, past = array.length; from < past; ) {
    const centre = from + ((past - from) >> 1);
    const gap = array[centre] - value;
    if (gap === 0) return centre;
    if (gap < 0) from = centre + 1;
    else past = centre;
  }
}
