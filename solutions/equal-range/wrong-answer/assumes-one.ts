// Assumes that a value stands once.
// cause: repeats
// line: none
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
  return [first, array[first] === value ? first + 1 : first];
}
