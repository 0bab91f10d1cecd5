// Leaves the work to a built-in.
// cause: built-in-findIndex
// line: 5
export function search<T>(array: T[], key: T, compare: (element: T, key: T) => number): number {
  return array.findIndex((element) => compare(element, key) === 0);
}
