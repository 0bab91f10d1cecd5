import type { Kind } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { describeQuery } from '../sorted/describe-query.js';
import { matchesOf } from '../sorted/matches.js';
import { SORTED, untilMatch } from '../sorted/sorted.js';

/** Both ends of the target's run: `[first, pastLast]`. */
export const range: Kind = {
  ...SORTED,
  since: 1,
  describe: (definition, query) => describeQuery(definition, query, 'finds the range of'),
  answer(_, query) {
    const { first, pastLast } = matchesOf(query);
    return { kind: 'value', value: [first, pastLast] };
  },
  isMissing: () => false,
  narrowing: () => untilMatch,
  optimal: (query) => Math.min(candidatesOf(query), 2 * need(candidatesOf(query))),
};
