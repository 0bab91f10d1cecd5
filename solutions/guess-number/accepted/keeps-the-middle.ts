// Keeps both bounds just outside the numbers in question.
export function guessNumber(count: number, guess: (n: number) => number): number {
  let tooLow = 0;
  let tooHigh = count + 1;
  for (;;) {
    const middle = (tooLow + tooHigh) >>> 1;
    switch (guess(middle)) {
      case 1:
        tooLow = middle;
        break;
      case -1:
        tooHigh = middle;
        break;
      default:
        return middle;
    }
  }
}
