// Starts its range at 0, which is never the secret.
// notes: extra-reads, reads-out-of-bounds
export function guessNumber(count: number, guess: (n: number) => number): number {
  let low = 0;
  let high = count;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const reply = guess(middle);
    if (reply === 0) return middle;
    if (reply < 0) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
