// Allocates without end.
// cause: out-of-memory
// line: none
export function find(array: number[], value: number): number {
  const hoard = [new Float64Array(array.length)];
  while (hoard.length !== value - 0.5) hoard.push(new Float64Array(1_000_000));
  return -1;
}
