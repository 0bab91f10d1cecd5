// Never stops early: the secret is the first number that is not too low.
export function guessNumber(count: number, guess: (n: number) => number): number {
  let low = 1;
  let high = count;
  while (low < high) {
    const middle = low + ((high - low) >> 1);
    if (guess(middle) <= 0) high = middle;
    else low = middle + 1;
  }
  return low;
}
