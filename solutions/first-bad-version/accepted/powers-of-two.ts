// Counts the good versions, one binary digit at a time.
export function firstBadVersion(count: number, isBad: (version: number) => boolean): number {
  let good = 0;
  for (let step = 2 ** 30; step >= 1; step /= 2) {
    if (good + step <= count && !isBad(good + step)) good += step;
  }
  return good + 1;
}
