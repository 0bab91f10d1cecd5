import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { describeQuery } from '../sorted/describe-query.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, towardsBoundary } from '../sorted/sorted.js';

/** The index of the last element before the target. */
export const lastBelow: Kind = {
  ...SORTED,
  since: 1,
  describe: (definition, query) => describeQuery(definition, query, 'looks below'),
  answer({ missing }, query) {
    const { first } = matchesOf(query);
    return first === query.low
      ? missingAnswer(missing, first)
      : { kind: 'value', value: first - 1 };
  },
  isMissing: (query) => matchesOf(query).first === query.low,
  narrowing: () => towardsBoundary,
};
