// Holds one version known to be good and one known to be bad, as git bisect does.
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let good = 0;
  let bad = count;
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (isBad(middle)) bad = middle;
    else good = middle;
  }
  return bad;
}
