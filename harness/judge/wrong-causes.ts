import { describeExpected } from '../searches/describe.js';
import { count } from '../text/words.js';
import { describeEnding } from './answer.js';
import type { JudgedSearch } from './judge-search.js';
import type { Words } from './read-causes.js';
import { widthOf } from './window.js';

function fixed(message: string, hint: string): () => Words {
  return () => ({ message, hint });
}

function signal(message: string): (replay: JudgedSearch) => Words {
  return ({ search }) => ({
    message: `"not found" is signalled the wrong way: ${message}`,
    hint: `When nothing is found, the exercise asks you to ${describeExpected(search.expected)}.`,
  });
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
  'skips-last': fixed(
    'the last element is never found: the search gave up with it still a candidate',
    'Is your high bound the last candidate, or one past it? The start and the loop condition must agree on that.',
  ),
  'wrong-half': fixed(
    'after a probe, it goes on in the half that cannot hold the target',
    'If the element that you read is smaller than the target, on which side of it must the target be?',
  ),
  'ignores-match': fixed(
    'it read the target, but stepped over it and reported "not found"',
    'What happens when the element equals the target? Is that index returned, or at least kept in the window?',
  ),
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
  'off-by-one': fixed(
    'the answer is off by one',
    'Follow the example by hand to its end. Where does each bound stand, and which one is the answer?',
  ),
  'includes-the-limit': fixed(
    'an element equal to the limit is taken to be under it',
    'The answer must be strictly less. To which side does your comparison send an equal element?',
  ),
  'claims-absent-value': fixed(
    'it returns an index for a value that is not there',
    'The place where the search ends is where the value would be. Is it really there?',
  ),
  'wrong-index': fixed(
    'the answer is wrong',
    'Follow the example by hand, and print your bounds on each pass.',
  ),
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
