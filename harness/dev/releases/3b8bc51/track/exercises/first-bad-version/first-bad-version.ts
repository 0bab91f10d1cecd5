export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  throw new Error('Replace this line with your solution');
}
