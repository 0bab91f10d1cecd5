// Leaves `guess` out of one of its recursive calls.
// cause: missing-argument
// line: 13
export function guessNumber(count, guess) {
  return between(1, count, guess);
}

function between(low, high, guess) {
  const middle = Math.floor((low + high) / 2);
  const reply = guess(middle);
  if (reply === 0) return middle;
  if (reply < 0) return between(low, middle - 1, guess);
  return between(middle + 1, high);
}
