import type { JudgedSearch } from '../../judge/judge-search.js';
import { widthOf } from '../../results/window-width.js';
import { describeExpected } from '../../searches/describe.js';
import { count } from '../../text/words.js';
import { describeEnding } from '../describe-ending.js';
import type { Words } from '../reads/read-causes.js';

function fixed(message: string, hint: string): () => Words {
  return () => ({ message, hint });
}

function signal(message: string): (replay: JudgedSearch) => Words {
  return ({ search }) => ({
    message: `"not found" is signalled the wrong way: ${message}`,
    hint: `When nothing is found, the exercise asks you to ${describeExpected(search.expected)}.`,
  });
}

/** Of a range, it names the end that is wrong. */
function wrongPart({ search: { expected }, trace: { ending } }: JudgedSearch): string {
  const wanted = expected.kind === 'value' ? expected.value : undefined;
  const given = ending.kind === 'returned' ? ending.value : undefined;
  if (!Array.isArray(wanted) || !Array.isArray(given)) return 'the answer';
  if (wanted[0] === given[0]) return 'the end of the range';
  return wanted[1] === given[1] ? 'the start of the range' : 'the range';
}

export const WRONG_WORDS = {
  'returned-not-thrown': signal('it is returned, not thrown'),
  'thrown-not-returned': signal('it is thrown, not returned'),
  'other-error-text': signal('the error has other text'),
  'other-missing-value': (replay: JudgedSearch) =>
    signal(`it ${describeEnding(replay.trace.ending)}`)(replay),
  'wrong-insertion-point': fixed(
    '"not found" is signalled the wrong way: the answer must be −(insertion point) − 1',
    'When the window closes, which bound stands where the key would go?',
  ),
  'no-return': fixed(
    'a path through the function ends with no `return`, so the answer is `undefined`',
    'Follow the example by hand. Does each base case, and each recursive call, hand its result back?',
  ),
  'gives-up-early': ({ watched }: JudgedSearch) => ({
    message: `it gave up with ${count(widthOf(watched), 'candidate')} left unread`,
    hint: 'Look at the condition that ends the search. How many elements are in the window when the bounds meet?',
  }),
  'steps-over-target': fixed(
    'it stepped over the target: a bound moved past an element that was never read',
    'After a probe, exactly which indices are ruled out? Check that each bound moves that far and no further, and whether it is inclusive.',
  ),
  'skips-first': fixed(
    'the first element is never found, as if the bounds started at 1',
    'Indices start at 0. Which indices can your probes reach?',
  ),
  'loses-index-zero': fixed(
    'it reads a match at index 0, but reports "not found"',
    'Index 0 is an answer like any other, but 0 is falsy. Look at each condition that tests the index or the first element.',
  ),
  'skips-last': fixed(
    'the last element is never found: the search gave up with it still a candidate',
    'Is your high bound the last candidate, or one past it? The start and the loop condition must agree on that.',
  ),
  'wrong-half': ({ search }: JudgedSearch) => ({
    message: 'after a probe, it goes on in the half that cannot hold the target',
    hint: search.args.some(({ kind }) => kind === 'comparator')
      ? 'In which order does the comparator take its arguments, and what does a negative result then say?'
      : 'If the element that you read is smaller than the target, on which side of it must the target be?',
  }),
  'ignores-match': ({ watched: { probes } }: JudgedSearch) => {
    const [first = 0, match = 0] = [probes[0], probes.find(({ side }) => side === 0)].map(
      (probe) => probe?.read.frames?.length,
    );
    return {
      message: 'it read the target, but stepped over it and reported "not found"',
      hint:
        match > first
          ? 'An inner call read the target. Does it return that index, and does each caller hand the result back?'
          : 'What happens when the element equals the target? Is that index returned, or at least kept in the window?',
    };
  },
  'slice-offset': fixed(
    'the index is relative to a slice, not to the whole array',
    'Index 0 of a right half is not index 0 of the array. How many elements were dropped before it?',
  ),
  'offset-added-to-missing': fixed(
    'a slice\'s offset is added to "not found", which turns it into an index',
    'Check what the inner search returned before you add to it.',
  ),
  'returns-value': fixed(
    'it returns the element, not its index',
    'The caller already knows the value. It wants the position.',
  ),
  'not-an-index': fixed(
    'what it returns is not of the type that the exercise asks for',
    'Compare the example with the instructions.',
  ),
  'off-by-one': (replay: JudgedSearch) => ({
    message: `${wrongPart(replay)} is off by one`,
    hint: 'Follow the example by hand to its end. Where does each bound stand, and which one is the answer?',
  }),
  'relative-to-low': fixed(
    'the index is counted from the low bound, not from the start of the array',
    'The caller will use the answer as an index into the whole array.',
  ),
  'answer-outside-range': fixed(
    'it returns an index outside the range that it was given',
    'A match beyond the bounds does not count. Where do your own bounds start, and how far can they move?',
  ),
  'matches-no-element': fixed(
    'it reads outside the array, and takes the `undefined` there for a match',
    'Which is the greatest index that your search can reach, and is there an element at it?',
  ),
  'ends-swapped': fixed(
    'the two ends of the range are the wrong way round',
    'Which of your searches stops before the equal elements, and which after them?',
  ),
  'no-empty-range': fixed(
    'for a value that is not there, the range must be empty, at the insertion point',
    'There is no special answer for "not found" here. Where does the search end when it meets no match?',
  ),
  'reads-nothing': fixed(
    'it never reads an element of the array',
    'Look at what you compare with the target. Is it an element, or only an index?',
  ),
  'includes-the-limit': fixed(
    'an element equal to the limit is taken to be under it',
    'The answer must be strictly less. To which side does your comparison send an equal element?',
  ),
  'claims-absent-value': fixed(
    'it returns an index for a value that is not there',
    'The place where the search ends is where the value would be. Is it really there?',
  ),
  'wrong-index': (replay: JudgedSearch) => ({
    message: `${wrongPart(replay)} is wrong`,
    hint: 'Follow the example by hand, and print your bounds on each pass.',
  }),
} satisfies Record<string, (replay: JudgedSearch) => Words>;

export type WrongCause = keyof typeof WRONG_WORDS;

/** Mistakes in how "not found" is said. They are independent of mistakes in the search. */
export const SIGNAL_CAUSES: WrongCause[] = [
  'returned-not-thrown',
  'thrown-not-returned',
  'other-error-text',
  'other-missing-value',
  'wrong-insertion-point',
];
