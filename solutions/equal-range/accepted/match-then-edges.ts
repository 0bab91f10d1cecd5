// Finds any match, then each edge, and reads a neighbour of every probe.
// notes: extra-reads
export function equalRange(array: number[], value: number): number[] {
  let [low, high] = [0, array.length - 1];
  let match = -1;
  while (match < 0 && low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) match = middle;
    else if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  if (match < 0) return [low, low];
  const edge = (from: number, to: number, outwards: number): number => {
    const middle = Math.floor((from + to) / 2);
    const isOutermost = middle + outwards < 0 || middle + outwards === array.length;
    const continues = !isOutermost && array[middle + outwards] === value;
    if (array[middle] === value && !continues) return middle;
    const goesRight = array[middle] === value ? outwards > 0 : array[middle] < value;
    return goesRight ? edge(middle + 1, to, outwards) : edge(from, middle - 1, outwards);
  };
  return [edge(0, match, -1), edge(match, array.length - 1, 1) + 1];
}
