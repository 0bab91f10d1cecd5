// Starts in the middle, but then moves by one.
// cause: shrinks-by-one
// line: none
export function guessNumber(count: number, guess: (n: number) => number): number {
  let n = Math.ceil(count / 2);
  while (guess(n) !== 0) n += guess(n);
  return n;
}
