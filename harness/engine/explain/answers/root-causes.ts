import { goesWrong, type Judged } from '../../judge/judge-search.js';
import type { Cause } from '../../results/cause.js';
import type { Contract } from '../../spec/definition.js';
import { isAccident, placeIn, returnedNothing } from '../../trace.js';
import { describeEnding } from '../describe-ending.js';
import {
  answerSentence,
  type Diagnosis,
  type Explanation,
  placeOfEnding,
  shareOf,
} from '../diagnosis.js';
import { describeOverflow, OVERFLOW_HINT, overflowIn } from '../overflow.js';

/** Every call ends alike, with no look at its input, as those of a stub do. */
export function notStarted(all: Judged[]): Diagnosis | undefined {
  const [first] = all;
  if (!first || all.some(({ trace }) => trace.readCount > 0)) return undefined;
  const { ending } = first.trace;
  const isBlank = returnedNothing(ending);
  if (!isBlank && (ending.kind !== 'threw' || isAccident(ending))) return undefined;
  const words = describeEnding(ending, first.search);
  if (
    all.some(
      ({ trace, outcome, watched }) =>
        describeEnding(trace.ending, first.search) !== words || (watched && outcome === 'right'),
    )
  )
    return undefined;
  if (!all.some(goesWrong)) return undefined;
  return {
    code: isBlank ? 'wrong-answer' : 'crashes',
    isShownBy: goesWrong,
    explain: (replay) => ({
      cause: 'not-started',
      message: 'not started yet',
      detail: `Every call ${words}.`,
      hint: `Read the instructions, then write the body of \`${replay.search.name}\`.`,
      ...placeOfEnding(replay),
      names: 'function',
    }),
  };
}

/** A cause that, once it explains most failures, leaves nothing else worth saying. */
interface RootCause {
  applies(judged: Judged): boolean;
  explain(replay: Judged): Explanation;
  /** The share of failures that must show it, when that is less than half. */
  share?: number;
}

function returning(
  what: 'promise' | 'generator',
  cause: Cause,
  message: string,
  hint: string,
): RootCause {
  return {
    applies: ({ trace: { ending } }) => ending.kind === 'returned-odd' && ending.what === what,
    explain: () => ({ cause, message, hint, names: 'function' }),
  };
}

function badIndex(
  isBad: (index: number) => boolean,
  words: (index: number, isPredicate: boolean) => Explanation,
): RootCause {
  const badRead = ({ trace }: Judged) =>
    trace.reads.find(({ index, missed }) => missed && isBad(index));
  return {
    applies: (judged) => badRead(judged) !== undefined,
    explain: (replay) => ({
      ...words(badRead(replay)?.index ?? Number.NaN, replay.watched?.kind.watches === 'predicate'),
      ...placeIn(badRead(replay)?.frames),
    }),
  };
}

const ROOT_CAUSES: RootCause[] = [
  returning(
    'promise',
    'async',
    'the function is `async`, so it returns a promise in place of its answer',
    'Nothing here needs waiting for. Remove `async`, and any `await`.',
  ),
  returning(
    'generator',
    'generator',
    'the function is a generator, so it returns an iterator in place of its answer',
    'Export a plain function that runs the generator to its end.',
  ),
  badIndex(
    (index) => Number.isFinite(index) && !Number.isInteger(index),
    (index, isPredicate) => ({
      cause: 'fractional-midpoint',
      message: `it ${isPredicate ? 'asks about' : 'reads index'} ${index}, which is not a whole number`,
      hint: '`/` does not round. What is half of 3?',
    }),
  ),
  badIndex(
    (index) => !Number.isFinite(index),
    () => ({
      cause: 'index-not-a-number',
      message: 'the index that it reads is not a number',
      hint: 'Print each variable that goes into the index. Is one misspelt, never given a value, or divided by zero?',
    }),
  ),
  {
    share: 0,
    applies: (judged) => overflowIn(judged) !== undefined,
    explain(replay) {
      const overflow = overflowIn(replay);
      const place = placeIn(replay.trace.reads[overflow?.nth ?? -1]?.frames);
      const message = overflow ? describeOverflow(overflow) : 'the midpoint overflows 32 bits';
      return { cause: 'overflow', message, hint: OVERFLOW_HINT, ...place };
    },
  },
];

/** The one mistake behind whatever else went wrong, if there is such a thing. */
export function diagnoseRootCause(contract: Contract, all: Judged[]): Diagnosis | undefined {
  const failures = all.filter((judged) => judged.outcome !== 'right');
  const causes = contract.search ? ROOT_CAUSES : ROOT_CAUSES.slice(0, 2);
  for (const { applies, explain, share = 0.5 } of causes) {
    if (shareOf(failures, applies) <= share) continue;
    const isShownBy = (judged: Judged): boolean => judged.outcome !== 'right' && applies(judged);
    return {
      // Whether the bad index then leads to a miss or to an endless loop is chance.
      code: 'wrong-answer',
      isShownBy,
      explain: (replay) => ({ detail: answerSentence(replay), ...explain(replay) }),
    };
  }
  return undefined;
}
