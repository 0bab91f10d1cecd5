// Leaves the work to a built-in.
// cause: built-in-findIndex
// line: 5
export function searchInsert(array: number[], target: number): number {
  const index = array.findIndex((element) => element >= target);
  return index === -1 ? array.length : index;
}
