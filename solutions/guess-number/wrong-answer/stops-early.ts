// Never tries the last number that is left.
// cause: gives-up-early
// line: 7
export function guessNumber(count: number, guess: (n: number) => number): number {
  let low = 1;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const reply = guess(middle);
    if (reply === 0) return middle;
    if (reply < 0) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
