import type { Kind } from '../kind.js';
import { describeQuery } from '../sorted/describe-query.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, towardsBoundary, untilMatch } from '../sorted/sorted.js';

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
