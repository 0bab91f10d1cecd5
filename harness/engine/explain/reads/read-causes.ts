import type { Cause } from '../../results/cause.js';
import type { FailCode } from '../../results/result.js';
import type { ReadPattern } from './read-pattern.js';

export type ReadCause = ReadPattern | 'pass-before' | 'no-fallback';

export interface Words {
  message: string;
  hint: string;
}

const ONE_READ_TELLS =
  'The array is sorted. What does one look at its middle tell you about all the other elements?';
const HALVE_INSTEAD =
  'It is a sound technique, but this exercise is about halving: make every probe split the window evenly.';
const KEEP_BOTH_BOUNDS =
  'Each probe should move one bound and keep the other where it was. Print both on every pass.';

export const READ_WORDS: Record<ReadCause, Words & { code: FailCode }> = {
  loop: {
    code: 'linear-scan',
    message: 'a loop walks through the array, a fixed step at a time',
    hint: ONE_READ_TELLS,
  },
  'shrinks-by-one': {
    code: 'linear-scan',
    message: 'the window shrinks by one on each probe',
    hint: 'Work out by hand where your middle falls on the first two passes, and how far each bound moves.',
  },
  'halves-then-walks': {
    code: 'linear-scan',
    message: 'it starts by halving, then walks through the rest one element at a time',
    hint: 'What worked on the whole array works on the part that is left, down to the last element.',
  },
  'pass-before': {
    code: 'linear-scan',
    message: 'a full pass over the array comes before the search',
    hint: 'You may trust that the array is sorted. Checking or copying it costs more than the search saves.',
  },
  'pass-after': {
    code: 'linear-scan',
    message: 'after a proper search, a full pass goes over the array again',
    hint: 'When the halving ends, you already know the answer. Which variable holds it?',
  },
  'walks-the-run': {
    code: 'linear-scan',
    message: 'after finding a match, it walks through the equal elements one at a time',
    hint: 'A run of equal elements can be as long as the array. Its end can be found by halving too.',
  },
  'both-halves': {
    code: 'linear-scan',
    message: 'both halves are searched, so nothing is ever ruled out',
    hint: 'Compare the middle with the target. Which half can you then skip?',
  },
  galloping: {
    code: 'off-centre',
    message: 'this is a galloping (exponential) search: it is fast, but it does not halve',
    hint: HALVE_INSTEAD,
  },
  interpolation: {
    code: 'off-centre',
    message:
      'this is an interpolation search: it is fast on evenly spread values, but it does not halve',
    hint: HALVE_INSTEAD,
  },
  fibonacci: {
    code: 'off-centre',
    message: 'this is a Fibonacci search: it is fast, but it does not halve',
    hint: HALVE_INSTEAD,
  },
  ternary: {
    code: 'off-centre',
    message: 'this is a ternary search: it is fast, but it does not halve',
    hint: HALVE_INSTEAD,
  },
  'forgets-low': {
    code: 'off-centre',
    message: 'the low bound is forgotten, so probes go back to elements that were ruled out',
    hint: KEEP_BOTH_BOUNDS,
  },
  'forgets-high': {
    code: 'off-centre',
    message: 'the high bound is forgotten, so probes go back to elements that were ruled out',
    hint: KEEP_BOTH_BOUNDS,
  },
  lopsided: {
    code: 'off-centre',
    message: 'the probes miss the middle of the window',
    hint: 'Work out by hand which index you probe in the example, and how many candidates lie on each side of it.',
  },
  'ignores-start': {
    code: 'off-centre',
    message: 'the first probe is not at the index where the search was told to start',
    hint: 'The caller has a guess at where the value is. Look there before anywhere else.',
  },
  'outside-range': {
    code: 'too-many-reads',
    message: 'it reads an element outside the range that it was given',
    hint: 'Both bounds are inclusive, and nothing beyond them may be touched, even when the range is empty.',
  },
  'checks-neighbours': {
    code: 'too-many-reads',
    message: 'it halves, but also reads a neighbour of each probe, which takes it over the budget',
    hint: 'You need not ask whether a match is the last of its run. Keep halving, and see where the bounds meet.',
  },
  'no-fallback': {
    code: 'too-many-reads',
    message: 'on unevenly spread values the estimates creep along, past the budget',
    hint: 'An estimate can be badly wrong many times in a row. What could you do in between, so that the window is sure to shrink fast?',
  },
  'over-budget': {
    code: 'too-many-reads',
    message: 'a search makes more probes than its budget allows',
    hint: 'For each probe in the example, ask what it tells you that the earlier ones did not.',
  },
};

/** In place of the messages above that speak of an array or its elements. */
export const PREDICATE_MESSAGES: Partial<Record<ReadCause, string>> = {
  loop: 'a loop goes through the numbers, a fixed step at a time',
  'halves-then-walks': 'it starts by halving, then goes through the rest one number at a time',
  'pass-before': 'it asks about every number before it searches',
  'pass-after': 'after it has halved, it goes through numbers that were ruled out',
  'forgets-low': 'the low bound is forgotten, so it goes back to numbers that were ruled out',
  'forgets-high': 'the high bound is forgotten, so it goes back to numbers that were ruled out',
};

const SHARES: [fraction: number, words: string][] = [
  [1 / 5, 'a fifth'],
  [1 / 4, 'a quarter'],
  [1 / 3, 'a third'],
  [2 / 3, 'two thirds'],
  [3 / 4, 'three quarters'],
];

export function lopsidedWords(fraction: number | undefined): Words & { cause?: Cause } {
  const { message, hint } = READ_WORDS.lopsided;
  if (fraction === undefined)
    return { cause: 'scattered', message: `${message}, and fall now here, now there`, hint };
  if (Math.abs(fraction - 0.5) < 0.02)
    return { message: 'the probes fall a few places from the middle of the window', hint };
  if (Math.abs(fraction - 0.5) > 0.47)
    return { message: 'probes fall at one end of the candidates that are left', hint };
  const share =
    SHARES.find(([near]) => Math.abs(near - fraction) < 0.02)?.[1] ??
    `${Math.round(fraction * 100)}%`;
  return {
    message: `it splits the candidates that are left about ${share} of the way along, not in the middle`,
    hint,
  };
}

const SPELLED: Record<string, string> = {
  from: 'Array.from',
  Set: 'new Set',
  Map: 'new Map',
};

export const RECURSIVE_WALK = 'the recursion walks through the array, a fixed step with each call';

export const TO_TEXT = ['join', 'toString', 'stringify'];

export const ITERATES = {
  cause: 'iterates' as const,
  message: 'a loop or a copy goes through every element',
  hint: 'Reading or copying every element costs more than the search saves. Search the array that you were given.',
};

export function builtInWords(name: string, cause: ReadCause): Words & { cause: Cause } {
  if (TO_TEXT.includes(name)) {
    return {
      cause: 'built-in-to-text',
      message: 'the array is turned into text, which reads every element',
      hint: 'Comparing a whole array with a number does that too. To look at the array, print it by itself: that is not counted as reading it.',
    };
  }
  const shown = `\`${SPELLED[name] ?? name}\``;
  const key = `built-in-${name}` as const;
  if (/sort/i.test(name)) {
    return {
      cause: key,
      message: `${shown} reads every element before the search begins`,
      hint: 'The array is already sorted, and you may trust that.',
    };
  }
  if (cause === 'pass-after') {
    return {
      cause: `${key}-after`,
      message: `after a proper search, ${shown} makes a full pass over the array again`,
      hint: READ_WORDS[cause].hint,
    };
  }
  const hint =
    cause === 'loop' && /index|find|includes|some/i.test(name)
      ? ONE_READ_TELLS
      : 'A built-in that visits each element is a loop in disguise. Read single elements, by index.';
  return { cause: key, message: `${shown} reads the array one element at a time`, hint };
}
