// The searches for a target in a sorted array. They differ only in what they return.
import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { candidatesOf, need } from '../need.js';
import type { Expected } from '../search.js';
import { describeQuery } from '../sorted/describe-query.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, towardsBoundary, untilMatch } from '../sorted/sorted.js';

/** The answer for the first and last index of the target, or "not found" when it has none. */
function ifFound(answer: (first: number, last: number) => Expected): Kind['answer'] {
  return ({ missing }, query) => {
    const { first, pastLast } = matchesOf(query);
    return first === pastLast ? missingAnswer(missing, first) : answer(first, pastLast - 1);
  };
}

/** Any index of the target. */
export const match: Kind = {
  ...SORTED,
  since: 1,
  answer: ifFound((first, last) =>
    last > first ? { kind: 'any-index', first, last } : { kind: 'value', value: first },
  ),
  narrowing: () => untilMatch,
};

/** The first index of the target. */
export const firstMatch: Kind = {
  ...match,
  answer: ifFound((first) => ({ kind: 'value', value: first })),
  narrowing: () => towardsBoundary,
};

/** Whether the target is there. */
export const presence: Kind = {
  ...match,
  since: 2,
  settings: ['elements', 'repeats'],
  defaults: { missing: { returns: false } },
  answer: ifFound(() => ({ kind: 'value', value: true })),
};

/** The index of the last element before the target. */
export const lastBelow: Kind = {
  ...firstMatch,
  describe: (definition, query) => describeQuery(definition, query, 'looks below'),
  answer({ missing }, query) {
    const { first } = matchesOf(query);
    return first === query.low
      ? missingAnswer(missing, first)
      : { kind: 'value', value: first - 1 };
  },
  isMissing: (query) => matchesOf(query).first === query.low,
};

/** The first index of the target, or where it would go. */
export const insertPosition: Kind = {
  ...SORTED,
  since: 2,
  settings: ['elements', 'repeats'],
  describe: (definition, query) => describeQuery(definition, query, 'places'),
  answer: (_, query) => ({ kind: 'value', value: matchesOf(query).first }),
  isMissing: () => false,
  // Among distinct elements a match is the answer, so a search may stop there or go on.
  narrowing: ({ repeats }) => (repeats ? towardsBoundary : untilMatch),
};

/** Both ends of the target's run: `[first, pastLast]`. */
export const range: Kind = {
  ...match,
  describe: (definition, query) => describeQuery(definition, query, 'finds the range of'),
  answer(_, query) {
    const { first, pastLast } = matchesOf(query);
    return { kind: 'value', value: [first, pastLast] };
  },
  isMissing: () => false,
  optimal: (query) => Math.min(candidatesOf(query), 2 * need(candidatesOf(query))),
};
