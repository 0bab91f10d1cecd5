// Whether a function was plainly trying to solve the problem that it fits best.
import { isMissing } from '../searches/answer.js';
import { kindOf } from '../searches/kinds.js';
import { matchesOf } from '../searches/sorted/matches.js';
import { elementAt } from '../searches/sources/array-source.js';
import { isRecord, type Value } from '../spec/value.js';
import { type Fit, readsAnything } from './fit.js';
import { hasBareName } from './names.js';
import { disorderIn, keysOf } from './own-data.js';
import { takes } from './problem.js';
import type { Reach } from './reach.js';
import { isSignal } from './readings.js';
import { answerIn, isLong, isRight, longPaths, readsAll, shareOf, TRIAL_LENGTH } from './trials.js';

/** A question beside the problem's, which it answers rightly wherever the target is not at an end. */
export function nearQuestionOf({ definition, trials, isFlawless }: Fit): string | undefined {
  if (isFlawless || !kindOf(definition).isSorted) return undefined;
  const inside = trials
    .map((trial) => ({ ...trial.query, ...matchesOf(trial.query), answer: answerIn(trial) }))
    .filter(({ array, first, pastLast }) => first > 0 && pastLast < array.length);
  type Seen = (typeof inside)[0];
  const always = (holds: (seen: Seen) => boolean): boolean =>
    inside.length > 8 && inside.every(holds);
  const gives = (indices: (seen: Seen) => number[]): boolean =>
    always((it) => indices(it).some((at) => it.answer === elementAt(it.array, at))) ||
    always((it) => indices(it).includes(it.answer as number));
  const closest = ({ array, target, first }: Seen): number[] => {
    const away = (at: number): number => Math.abs(Number(elementAt(array, at)) - Number(target));
    return [first - 1, first].filter((at) => away(at) <= away(2 * first - 1 - at));
  };

  if (always((it) => it.answer === it.pastLast - it.first)) return 'counts the matches';
  if (
    always((it) => (it.first < it.pastLast ? it.answer === it.pastLast : !(Number(it.answer) > 0)))
  )
    return 'answers one more than the index, as if it counted from 1';
  // An insert position that is wrong only at an end is faulty, unless it says "none" past the last.
  const saysNone = trials.some((it) => isLong(it.query) && isSignal(it.trace.ending));
  if (always((it) => it.answer === it.first) && !saysNone) return undefined;
  if (gives((it) => [it.first])) return 'finds the first element not below the target';
  if (gives((it) => [it.pastLast])) return 'finds the first element above the target';
  if (gives((it) => [it.pastLast - 1])) return 'finds the last element not above the target';
  return gives(closest) ? 'finds the closest element' : undefined;
}

/** What it does that no attempt at the problem would, however faulty. */
export function foreignSignOf(fit: Fit, reach: Reach): string | undefined {
  const { candidate, call, problem, trials, found, startsInside, isSteered } = fit;
  const { outline, ownCalls } = candidate;
  const isOutOfOrder = (rows: Value[]): boolean => disorderIn(keysOf(rows.flat())) >= 0;
  if (takes(problem, 'matrix') && reach.lists.some(isOutOfOrder))
    return 'searches a matrix whose rows, end to end, are not sorted';
  if (outline.isStub || fit.isFlawless) return undefined;
  const halves = reach.has('halves') || startsInside;
  const isNamed = fit.isClaimed || hasBareName(candidate);
  if (!halves && !isNamed) return 'halves nothing';
  // Chance alone makes this few answers right.
  if (found > 0.2) return undefined;
  if (outline.parameters[call.inner.indexOf('target')]?.isCalled)
    return 'is given a function in place of a target';
  const usesArray =
    reach.indexes || isSteered || (isNamed ? halves || !outline.returns : readsAnything(fit));
  if (found === 0 && !usesArray) return 'searches something that is no array';
  if (ownCalls.some(({ args }) => args.filter(Array.isArray).length > 1) && !call.fields)
    return 'takes two arrays';
  if (found === 0 && reach.fields.length === 0 && reach.lists.some(([first]) => isRecord(first)))
    return 'searches objects through their methods';
  // A search that sorts or checks its array first still never claims to find what is absent.
  const claimsAbsent = trials.some(
    ({ query, trace: { ending } }) =>
      isLong(query) &&
      isMissing(fit.definition, query) &&
      ending.kind === 'returned' &&
      !isSignal(ending),
  );
  const isLookUp = /match|presence/.test(fit.definition.seeks) && outline.returns && reach.indexes;
  if (isLookUp && !claimsAbsent) return undefined;
  // A change before it has looked is `=` in place of `==`.
  if (!isNamed && trials.some(({ trace }) => trace.change && trace.readCount > 1))
    return 'changes the array';
  return readsAll(trials) && halves && !startsInside
    ? "halves something other than an array's indices"
    : undefined;
}

/** Its last reads are beside what was sought, whatever it then answers. */
export function homesIn({ definition, trials }: Fit): boolean {
  const { sideOf } = kindOf(definition);
  const long = trials.filter(({ query }) => isLong(query));
  const near = shareOf(long, ({ query, trace }) => {
    const { index = Number.NaN } = trace.reads.at(-1) ?? {};
    const isAfter = index - 3 < query.low || sideOf(query, index - 3) < 0;
    return isAfter && (index + 3 > query.high || sideOf(query, index + 3) > 0);
  });
  return near > 0.7;
}

/** It reads both bounds as they move. A slip reads one, and a check of the order reads them once. */
export function readsBothBounds({ trials }: Fit): boolean {
  const starts = longPaths(trials).map((path) => path.slice(0, 5));
  const reads = (index: number): boolean => starts.some((start) => start.includes(index));
  const middle = (TRIAL_LENGTH - 1) / 2;
  return reads(0) && reads(TRIAL_LENGTH - 1) && (reads(middle - 1) || reads(middle + 1));
}

/** It is seldom right, yet never crashes or says "absent": it may be right for another question. */
export function seemsAtEase({ definition, trials }: Fit): boolean {
  const long = trials.filter(({ query }) => isLong(query));
  const isNumber = (answer: unknown): boolean => Number.isInteger(answer) && answer !== -1;
  const right = shareOf(long, (trial) => isRight(definition, trial));
  return right < 0.25 && shareOf(long.map(answerIn), isNumber) > 0.8;
}
