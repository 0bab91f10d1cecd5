import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, untilMatch } from '../sorted/sorted.js';

/** Whether the target is there. */
export const presence: Kind = {
  ...SORTED,
  since: 2,
  settings: ['elements', 'repeats'],
  defaults: { missing: { returns: false } },
  answer({ missing }, query) {
    const { first, pastLast } = matchesOf(query);
    return first === pastLast ? missingAnswer(missing, first) : { kind: 'value', value: true };
  },
  narrowing: () => untilMatch,
};
