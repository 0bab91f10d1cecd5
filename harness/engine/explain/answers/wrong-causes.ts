import { isWatched, type Judged, type JudgedSearch } from '../../judge/judge-search.js';
import { widthOf } from '../../results/window-width.js';
import { isMissing } from '../../searches/answer.js';
import { describeExpected } from '../../searches/describe.js';
import type { SearchDefinition } from '../../spec/definition.js';
import { count } from '../../text/words.js';
import { throwsText } from '../../trace.js';
import { describeEnding } from '../describe-ending.js';
import type { Words } from '../reads/read-causes.js';

function fixed(message: string, hint: string): () => Words {
  return () => ({ message, hint });
}

function signal(message: string): (replay: JudgedSearch) => Words {
  return ({ search }) => ({
    message: `"not found" is signalled the wrong way: ${message}`,
    hint: `When nothing is found, it should ${describeExpected(search)}.`,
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
  'returned-not-thrown': signal('a value is returned, where an error is expected'),
  'thrown-not-returned': signal('it is an error, where a value is expected'),
  'other-error-text': (replay: JudgedSearch) => {
    const { search, trace } = replay;
    const { type } = search.expected as { type?: string };
    const isOtherType = type !== undefined && !throwsText(trace.ending, '', type);
    return signal(isOtherType ? 'it is another type of error' : 'the error has other text')(replay);
  },
  'other-missing-value': (replay: JudgedSearch) =>
    signal(`it ${describeEnding(replay.trace.ending, replay.search)}`)(replay),
  'wrong-insertion-point': fixed(
    '"not found" is signalled the wrong way: the answer must be −(insertion point) − 1',
    'When the window closes, which bound stands where the key would go?',
  ),
  'no-return': fixed(
    'the function ends without giving an answer',
    'Follow the example by hand. Which way does it leave the function, and what should it hand back there?',
  ),
  'gives-up-early': ({ watched }: JudgedSearch) => ({
    message: `it gave up with ${count(widthOf(watched), 'candidate')} left unread`,
    hint: 'Follow your bounds through the example. Does each probe rule out just the indices that it should, and does the search go on while any is left?',
  }),
  'ignores-match': fixed(
    'it read the target, but reported "not found"',
    'What happens when the element equals the target? Follow that index all the way back to the caller.',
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
  'answer-outside-range': fixed(
    'it returns an index outside the range that it was given',
    'A match beyond the bounds does not count. Where do your own bounds start, and how far can they move?',
  ),
  'no-empty-range': fixed(
    'for a value that is not there, the range must be empty, at the insertion point',
    'There is no special answer for "not found" here. Where does the search end when it meets no match?',
  ),
  'reads-nothing': ({ search }: JudgedSearch) =>
    search.args.some(({ kind }) => kind === 'predicate')
      ? {
          message: 'it never calls the function that it was given',
          hint: 'That argument is a function. How do you ask it about one number?',
        }
      : {
          message: 'it never reads an element of the array',
          hint: 'Look at what you compare with the target. Is it an element, or only an index?',
        },
  'claims-absent-value': fixed(
    'it claims to find a value that is not there',
    'Follow the example by hand. What made your code take this for a match?',
  ),
  'wrong-index': (replay: JudgedSearch) => ({
    message: `${wrongPart(replay)} is wrong`,
    hint: 'Follow the example by hand, and print your bounds on each pass.',
  }),
} satisfies Record<string, (replay: JudgedSearch) => Words>;

export type WrongCause = keyof typeof WRONG_WORDS;

export function signalCause(
  { search, trace: { ending } }: Judged,
  { missing }: SearchDefinition,
): WrongCause {
  if (search.expected.kind === 'throws')
    return ending.kind === 'threw' ? 'other-error-text' : 'returned-not-thrown';
  if (ending.kind === 'threw') return 'thrown-not-returned';
  return missing === 'insertion-point' ? 'wrong-insertion-point' : 'other-missing-value';
}

/** For a call that rightly found nothing, and said so in another way than it should. */
export function signalWords(
  judged: Judged,
  definition: SearchDefinition,
): (Words & { cause: WrongCause }) | undefined {
  if (!isWatched(judged) || judged.outcome !== 'wrong') return undefined;
  if (!isMissing(definition, judged.watched.query)) return undefined;
  const cause = signalCause(judged, definition);
  return { cause, ...WRONG_WORDS[cause](judged) };
}

/** Mistakes in how "not found" is said. They are independent of mistakes in the search. */
export const SIGNAL_CAUSES: WrongCause[] = [
  'returned-not-thrown',
  'thrown-not-returned',
  'other-error-text',
  'other-missing-value',
  'wrong-insertion-point',
];
