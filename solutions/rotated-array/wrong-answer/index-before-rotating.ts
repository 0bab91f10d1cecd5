// Returns the index that the target had while the array was sorted.
// cause: wrong-index
// line: 17
export function search(array: number[], target: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] > array[high]) low = middle + 1;
    else high = middle;
  }
  const turn = low;
  let [from, to] = [0, array.length - 1];
  while (from <= to) {
    const middle = Math.floor((from + to) / 2);
    const index = (middle + turn) % array.length;
    if (array[index] === target) return middle;
    if (array[index] < target) from = middle + 1;
    else to = middle - 1;
  }
  return -1;
}
