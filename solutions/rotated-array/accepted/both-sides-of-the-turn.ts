// Finds the turn, then searches one stretch and, failing that, the other.
// notes: extra-reads
export function search(array: number[], target: number): number {
  const between = (low: number, high: number): number => {
    if (low > high) return -1;
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === target) return middle;
    return array[middle] < target ? between(middle + 1, high) : between(low, middle - 1);
  };
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high = middle;
  }
  const turn = low;
  const early = between(0, turn - 1);
  return early >= 0 ? early : between(turn, array.length - 1);
}
