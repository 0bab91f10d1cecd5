import type { Checks } from './result.js';

/** Each check as the name of a test, wherever one stands for the wider searches. */
export const CHECK_TITLES: Record<keyof Checks, string> = {
  answers: 'gives the right answer every time',
  halving: 'halves the window with every probe',
  budget: 'stays within the budget of probes',
  input: "leaves the caller's array as it was",
  types: 'has no type errors',
};
