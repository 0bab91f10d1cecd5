// Recurses, and repeats each guess in place of keeping its reply.
export function guessNumber(count: number, guess: (n: number) => number): number {
  const between = (low: number, high: number): number => {
    const middle = Math.round((low + high) / 2);
    if (guess(middle) === -1) return between(low, middle - 1);
    if (guess(middle) === 1) return between(middle + 1, high);
    return middle;
  };
  return between(1, count);
}
