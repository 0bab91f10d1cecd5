export function search<T extends number | string>(array: T[], key: T): number {
  throw new Error('Replace this line with your solution');
}
