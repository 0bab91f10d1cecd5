// Returns the last match, not the place after it.
// cause: off-by-one
// line: 17
function firstWhere(array: number[], holds: (element: number) => boolean, from = 0): number {
  let low = from;
  let high = array.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(array[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function equalRange(array: number[], value: number): [number, number] {
  const first = firstWhere(array, (element) => element >= value);
  return [first, firstWhere(array, (element) => element > value) - 1];
}
