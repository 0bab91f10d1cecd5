// Uses the start in place of the first middle.
export function find(array: number[], value: number, start: number): number {
  let low = 0;
  let high = array.length - 1;
  for (let index = start; low <= high; index = Math.floor((low + high) / 2)) {
    if (array[index] === value) return index;
    if (array[index] < value) low = index + 1;
    else high = index - 1;
  }
  return -1;
}
