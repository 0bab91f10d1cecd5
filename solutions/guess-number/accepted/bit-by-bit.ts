// Builds the secret from its highest bit down.
export function guessNumber(count: number, guess: (n: number) => number): number {
  let known = 0;
  for (let bit = 2 ** Math.floor(Math.log2(count)); bit >= 1; bit /= 2) {
    if (known + bit <= count && guess(known + bit) >= 0) known += bit;
  }
  return known;
}
