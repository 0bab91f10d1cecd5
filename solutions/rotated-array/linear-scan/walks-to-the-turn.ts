// Walks to the turn, and only then halves.
// cause: loop
// line: none
export function search(array: number[], target: number): number {
  let turn = 1;
  while (turn < array.length && array[turn - 1] < array[turn]) turn++;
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
