// Whether a function was plainly trying to solve the problem that it fits best.
import { kindOf } from '../searches/kinds.js';
import type { Query } from '../searches/search.js';
import { matchesOf } from '../searches/sorted/matches.js';
import { elementAt } from '../searches/sources/array-source.js';
import type { Fit } from './fit.js';
import { disorderIn, fieldsIn, keysOf } from './own-data.js';
import { takes } from './problem.js';
import type { Reach } from './reach.js';
import { answerIn, isLong, pathOf, shareOf, TRIAL_LENGTH, type Trial } from './trials.js';

/** Questions about a sorted array that no exercise asks, with the indices that would answer each. */
const NEAR_QUESTIONS: [string, (first: number, pastLast: number) => number[]][] = [
  ['the first element above the target', (_, pastLast) => [pastLast]],
  ['the last element that is not above the target', (_, pastLast) => [pastLast - 1]],
  ['the first element that is not below the target', (first) => [first]],
];

function closestTo(query: Query, first: number): number[] {
  const distance = (index: number): number =>
    Math.abs(Number(elementAt(query.array, index)) - Number(query.target));
  return [first - 1, first].filter((index) => distance(index) <= distance(2 * first - 1 - index));
}

/** A question beside the problem's, which it answers rightly wherever the target is not at an end. */
export function nearQuestionOf({ definition, trials, isFlawless }: Fit): string | undefined {
  if (isFlawless || !kindOf(definition).isSorted) return undefined;
  const inside = trials
    .map((trial) => ({ ...trial, ...matchesOf(trial.query), answer: answerIn(trial) }))
    .filter(({ query, first, pastLast }) => first > 0 && pastLast < query.array.length);
  const always = (holds: (trial: (typeof inside)[0]) => boolean): boolean =>
    inside.length > 8 && inside.every(holds);
  const gives = (indices: (trial: (typeof inside)[0]) => number[]): boolean =>
    always((trial) =>
      indices(trial).some((at) => trial.answer === elementAt(trial.query.array, at)),
    ) ||
    // An insert position that is wrong only at an end is faulty.
    (always((trial) => indices(trial).includes(trial.answer as number)) &&
      !always(({ answer, first }) => answer === first));
  if (always(({ answer, first, pastLast }) => answer === pastLast - first))
    return 'counts the matches';
  if (
    always(({ answer, first, pastLast }) =>
      first < pastLast ? answer === pastLast : !(Number(answer) > 0),
    )
  )
    return 'answers one more than the index, as if it counted from 1';
  if (gives(({ query, first }) => closestTo(query, first))) return 'finds the closest element';
  const [sought] =
    NEAR_QUESTIONS.find(([, at]) => gives(({ first, pastLast }) => at(first, pastLast))) ?? [];
  return sought && `finds ${sought}`;
}

/** What it does that no attempt at the problem would, however faulty. */
export function foreignSignOf(fit: Fit, reach: Reach): string | undefined {
  const { candidate, problem, trials, found, startsInside } = fit;
  const isOutOfOrder = (list: unknown[]): boolean =>
    disorderIn(keysOf(list.flat() as number[])) >= 0;
  if (
    takes(problem, 'matrix') &&
    reach.lists.some(isOutOfOrder) &&
    !(found === 1 && reach.has(({ halves }) => halves))
  )
    return 'searches a matrix whose rows, end to end, are not sorted';
  if (found > 0.5) return undefined;
  const usesArray = reach.has(
    (each) => each.halves || each.parameters.some(({ isIndexed }) => isIndexed),
  );
  if (
    found === 0 &&
    !usesArray &&
    !fit.isSteered &&
    candidate.outline.returns &&
    !candidate.outline.isStub
  )
    return 'searches something that is no array';
  if (
    candidate.ownCalls.some(({ args }) => args.filter(Array.isArray).length > 1) &&
    !fit.call.fields
  )
    return 'takes two arrays';
  if (fieldsIn(reach.lists).length > 0 && reach.fields.length === 0 && found === 0)
    return 'searches objects through their methods';
  const long = trials.filter(({ query }) => isLong(query));
  const readsAll = (trial: Trial): boolean => pathOf(trial).length >= TRIAL_LENGTH;
  if (!startsInside && reach.has(({ halves }) => halves) && shareOf(long, readsAll) > 0.5)
    return 'reads the whole array, and halves something else';
  return undefined;
}

export function isFrugal({ trials }: Fit): boolean {
  return trials.every((trial) => pathOf(trial).length < 0.75 * TRIAL_LENGTH);
}

/** It never crashes or says "absent", so its answers may be right for another question. */
export function seemsAtEase({ trials }: Fit): boolean {
  const long = trials.filter(({ query }) => isLong(query));
  return (
    shareOf(long, (trial) => typeof answerIn(trial) === 'number' && answerIn(trial) !== -1) > 0.8
  );
}
