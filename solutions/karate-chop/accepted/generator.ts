// A generator proposes indices, and is told which way to go.
function* guesses(length: number): Generator<number, void, boolean> {
  let low = 0;
  let high = length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const isTooLow = yield middle;
    if (isTooLow) low = middle + 1;
    else high = middle - 1;
  }
}

export function chop(target: number, array: number[]): number {
  const guesser = guesses(array.length);
  for (let guess = guesser.next(); !guess.done; guess = guesser.next(array[guess.value] < target)) {
    if (array[guess.value] === target) return guess.value;
  }
  return -1;
}
