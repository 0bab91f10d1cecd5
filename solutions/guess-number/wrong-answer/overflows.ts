// Halves with a shift, which cuts the sum to 32 bits.
// cause: overflow
// line: 8
export function guessNumber(count: number, guess: (n: number) => number): number {
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const reply = guess(middle);
    if (reply === 0) return middle;
    if (reply < 0) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
