// Keeps a middle that cannot be the turn.
// cause: keeps-the-middle
// line: 9
export function search(array: number[], target: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle;
    else high = middle;
  }
  const turn = low;
  let [from, to] = [0, array.length - 1];
  while (from <= to) {
    const middle = Math.floor((from + to) / 2);
    const index = (middle + turn) % array.length;
    if (array[index] === target) return index;
    if (array[index] < target) from = middle + 1;
    else to = middle - 1;
  }
  return -1;
}
