export function search<T>(array: T[], key: T, compare: (element: T, key: T) => number): number {
  throw new Error('Replace this line with your solution');
}
