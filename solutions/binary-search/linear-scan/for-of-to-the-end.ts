// Loops over every element, even after a match.
// cause: iterates
// line: none
export function find(array: number[], value: number): number {
  let at = -1,
    i = 0;
  for (const x of array) {
    if (x === value) {
      at = i;
    }
    i++;
  }
  if (at < 0) {
    throw new Error('Value not in array');
  }
  return at;
}
