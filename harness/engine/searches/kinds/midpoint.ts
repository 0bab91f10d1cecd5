import type { SearchDefinition } from '../../spec/definition.js';
import { fault } from '../case-fault.js';
import { evenFormula } from '../formula.js';
import type { Kind } from '../kind.js';
import { EXHAUSTIVE_LENGTH, upTo, wholeQuery } from '../query.js';
import { indexAt } from '../recipe.js';
import type { Query } from '../search.js';
import { indexFaults } from '../sorted/input-faults.js';

/** The solution is given only the bounds, never the array that they would index. */
function between(definition: SearchDefinition, low: number, high: number): Query {
  return {
    ...wholeQuery(definition, evenFormula({ length: high + 1, first: 0, step: 1 }), 0),
    low,
  };
}

/** The middle of two indices, rounded down. Nothing is read, so only answers count. */
export const midpoint: Kind = {
  since: 1,
  watches: 'nothing',
  roles: [['low', 'high']],
  settings: ['missing', 'elements', 'repeats'],
  inputFaults(definition, input) {
    const { low = '', high = '' } = definition.inputs;
    const faults = indexFaults(definition, input, definition.maxLength);
    const isCrossed = faults.length === 0 && (input[low] as number) > (input[high] as number);
    return isCrossed ? [fault(low, `is greater than "${high}"; swap them`)] : faults;
  },
  queryOf: (definition, { low, high }) => between(definition, low as number, high as number),
  describe: (_, { low, high }) => `finds the middle of ${low} and ${high}`,

  answer: (_, { low, high }) => ({ kind: 'value', value: Math.floor((low + high) / 2) }),
  isMissing: () => false,
  sideOf: () => 0,
  narrowing: () => () => undefined,
  optimal: () => 0,

  exhaustive: (definition) =>
    upTo(EXHAUSTIVE_LENGTH).flatMap((high) =>
      upTo(high).map((low) => between(definition, low, high)),
    ),
  random: (definition, { place, length }) =>
    between(definition, indexAt(place, length), Math.max(0, length - 1)),
  adversaries: () => [],
};
