// Keeps a middle that it has ruled out.
// cause: keeps-the-middle
// line: 9
export function searchInsert(array: number[], target: number): number {
  let low = 0;
  let high = array.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] < target) low = middle;
    else high = middle;
  }
  return low;
}
