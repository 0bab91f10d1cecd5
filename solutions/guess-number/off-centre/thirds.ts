// Guesses a third of the way in.
// cause: wrong-midpoint
// line: 8
export function guessNumber(count: number, guess: (n: number) => number): number {
  let low = 1;
  let high = count;
  while (low <= high) {
    const middle = low + Math.floor((high - low) / 3);
    const reply = guess(middle);
    if (reply === 0) return middle;
    if (reply < 0) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
