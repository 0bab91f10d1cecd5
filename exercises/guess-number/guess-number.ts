export function guessNumber(count: number, guess: (n: number) => number): number {
  throw new Error('Replace this line with your solution');
}
