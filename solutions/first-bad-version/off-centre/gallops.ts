// Doubles until it meets a bad version, then halves.
// cause: galloping
// line: none
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let reach = 1;
  while (reach < count && !isBad(reach)) reach *= 2;
  let low = Math.floor(reach / 2) + 1;
  let high = Math.min(reach, count);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
