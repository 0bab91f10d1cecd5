import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, towardsBoundary } from '../sorted/sorted.js';

/** The first index of the target. */
export const firstMatch: Kind = {
  ...SORTED,
  since: 1,
  answer({ missing }, query) {
    const { first, pastLast } = matchesOf(query);
    return first === pastLast ? missingAnswer(missing, first) : { kind: 'value', value: first };
  },
  narrowing: () => towardsBoundary,
};
