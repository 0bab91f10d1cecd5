// Tests every version in turn.
// cause: loop
// line: none
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let version = 1;
  while (version < count && !isBad(version)) version++;
  return version;
}
