import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, untilMatch } from '../sorted/sorted.js';

/** Any index of the target. */
export const match: Kind = {
  ...SORTED,
  since: 1,
  answer({ missing }, query) {
    const { first, pastLast } = matchesOf(query);
    if (first === pastLast) return missingAnswer(missing, first);
    const last = pastLast - 1;
    return last > first ? { kind: 'any-index', first, last } : { kind: 'value', value: first };
  },
  narrowing: () => untilMatch,
};
