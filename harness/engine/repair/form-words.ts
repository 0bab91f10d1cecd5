// The usual words of a repair speak of a target in a sorted array. These stand in where there is none.
import type { Finding } from '../results/result.js';
import type { SearchForm } from '../results/search-form.js';

type Words = Partial<Pick<Finding, 'cause' | 'message' | 'hint'>>;

const ON_EQUALITY: Words = {
  cause: 'comparison',
  message: 'this comparison goes the wrong way when its two sides are equal',
  hint: 'When can the two be equal, or be one and the same? Which branch should run then?',
};

const SIDE_OF_ANSWER = 'after this test, it goes on in the half that cannot hold the answer';
const ANSWER_HINT =
  'If the answer for the middle is true, on which side of it is the number that you seek?';
const TURN_HINT = 'Which half is in order, and how can you tell whether the target lies in it?';
const SLOPE_HINT = 'If the slope rises to the right, which side is sure to hold a peak?';

/** By the kind of mistake. */
const WORDS: Partial<Record<SearchForm, Partial<Record<string, Words>>>> = {
  predicate: {
    comparison: { hint: ANSWER_HINT },
    'wrong-half': { message: SIDE_OF_ANSWER, hint: ANSWER_HINT },
    'equal-element': ON_EQUALITY,
    'loop-test': {
      hint: 'When your bounds meet, is that number settled yet? And when they cross?',
    },
    unrounded: {
      message: 'this division can give a fraction, and only whole numbers are searched',
    },
    start: {
      hint: 'Which numbers can be the answer at first? Does the rest of your code take this bound as inside them, or as just outside?',
    },
    'read-index': {
      message: 'it asks about the wrong number here',
      hint: 'Which number has the search just chosen, and which does this line ask about?',
    },
  },
  rotated: {
    comparison: { hint: TURN_HINT },
    'wrong-half': { hint: TURN_HINT },
    'equal-element': ON_EQUALITY,
  },
  peak: {
    comparison: { hint: SLOPE_HINT },
    'wrong-half': {
      message: 'after this comparison, it goes on downhill, where there need be no peak',
      hint: SLOPE_HINT,
    },
    'equal-element': ON_EQUALITY,
    'index-for-element': { hint: 'Does this line need to know where an element is, or how high?' },
    'returns-value': { hint: 'Does the caller want to know how high a peak is, or where?' },
  },
};

export function wordsOfForm(kind: string, { example }: Finding): Words | undefined {
  const form = example?.search?.form;
  return form && WORDS[form]?.[kind];
}
