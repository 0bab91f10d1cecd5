// Guesses every number in turn.
// cause: loop
// line: none
export function guessNumber(count: number, guess: (n: number) => number): number {
  for (let n = 1; n < count; n++) {
    if (guess(n) === 0) return n;
  }
  return count;
}
