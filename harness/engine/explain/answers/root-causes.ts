import type { Judged } from '../../judge/judge-search.js';
import { isCentred } from '../../judge/window.js';
import type { Cause } from '../../results/cause.js';
import { kindOf } from '../../searches/kinds.js';
import { elementAt } from '../../searches/sources/array-source.js';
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

export function goesWrong({ outcome }: Judged): boolean {
  return outcome !== 'right' && outcome !== 'unknown';
}

function notStarted(all: Judged[]): Diagnosis | undefined {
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
      isOfFunction: true,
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
    explain: () => ({ cause, message, hint, isOfFunction: true }),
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
      follows: 'index',
    }),
  };
}

/** It reads the last element, and then looks halfway between the values at the ends. */
function takesValuesForBounds({ watched }: Judged): boolean {
  // On the shortest arrays, any stray index is near some value.
  if (!watched || watched.query.array.length < 4) return false;
  const { array, low, high } = watched.query;
  const nth = watched.reads.findIndex(({ index }) => index !== low && index !== high);
  const split = watched.reads[nth];
  const last = Number(elementAt(array, high));
  // With a negative value for its high bound, the search never starts.
  if (!split) return last < 0 && watched.probes.length === 1 && watched.probes[0]?.index === high;
  if (!watched.reads.slice(0, nth).some(({ index }) => index === high)) return false;
  if (!split.read.missed && isCentred(split.index, low, high)) return false;
  return [0, Number(elementAt(array, low))].some(
    (first) => Math.abs(split.index - (first + last) / 2) <= 1,
  );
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
  {
    share: 0.15,
    applies: takesValuesForBounds,
    explain: ({ trace }) => ({
      cause: 'bounds-are-values',
      message: 'a bound starts as the value of an element, not as its index',
      hint: 'The bounds say where to look, not what is there. Print them before the first pass.',
      ...placeIn(trace.reads[0]?.frames),
    }),
  },
  badIndex(
    (index) => Number.isFinite(index) && !Number.isInteger(index),
    (index, isPredicate) => ({
      cause: 'fractional-midpoint',
      message: `the midpoint is fractional: ${isPredicate ? 'it asks about' : 'there is no element at index'} ${index}`,
      hint: `In JavaScript, \`/\` does not round, and ${isPredicate ? 'only whole numbers have an answer' : 'an index between two elements gives `undefined`'}.`,
    }),
  ),
  badIndex(
    (index) => !Number.isFinite(index),
    () => ({
      cause: 'index-not-a-number',
      message: 'the index that it reads is not a number (`NaN` or `undefined`)',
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
      return { cause: 'overflow', message, hint: OVERFLOW_HINT, ...place, follows: 'index' };
    },
  },
];

/** The one mistake behind whatever else went wrong, if there is such a thing. */
export function diagnoseRootCause(contract: Contract, all: Judged[]): Diagnosis | undefined {
  const stub = notStarted(all);
  if (stub) return stub;
  const failures = all.filter((judged) => judged.outcome !== 'right');
  const causes = contract.search ? ROOT_CAUSES : ROOT_CAUSES.slice(0, 2);
  for (const { applies, explain, share = 0.5 } of causes) {
    if (applies === takesValuesForBounds && !(contract.search && kindOf(contract.search).isSorted))
      continue;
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
