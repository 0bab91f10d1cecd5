// Finds the first match, then counts.
// cause: walks-the-run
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
  let pastLast = first;
  while (pastLast < array.length && array[pastLast] === value) pastLast++;
  return [first, pastLast];
}
