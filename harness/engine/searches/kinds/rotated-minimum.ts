import type { SearchDefinition } from '../../spec/definition.js';
import { count } from '../../text/words.js';
import { numberListFaults } from '../case-fault.js';
import type { Kind, Narrow } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, listed, upTo, wholeQuery } from '../query.js';
import { indexAt } from '../recipe.js';
import { indexOfMinimum, rotated, rotationFaults } from '../rotation.js';
import type { Query } from '../search.js';
import { adversaryQuery, randomQuery } from '../sorted/long-queries.js';
import { smallRanks } from '../sorted/small-queries.js';
import { elementAt } from '../sources/array-source.js';

/** Arrays up to this long are also tried with zero and negative values. */
const MAX_SHIFTED_LENGTH = 5;

/**
 * With the array as a circle, the minimum is after the greatest value read and no later than the
 * least. While that arc wraps around the array's ends, the window spans the whole array.
 */
function narrowing(_: SearchDefinition, { array, high }: Query): Narrow {
  let least: number | undefined;
  let greatest: number | undefined;
  return (window, index) => {
    const value = elementAt(array, index);
    if (least === undefined || value < elementAt(array, least)) least = index;
    if (greatest === undefined || value > elementAt(array, greatest)) greatest = index;
    window.lo = greatest < least ? greatest + 1 : 0;
    window.hi = greatest < least || greatest === high ? least : high;
  };
}

function exhaustive(definition: SearchDefinition): Query[] {
  return upTo(EXHAUSTIVE_LENGTH, 1).flatMap((length) => {
    const ranks = smallRanks(length);
    const zeros = length <= MAX_SHIFTED_LENGTH ? [0, ...ranks, Math.max(...ranks) + 1] : [0];
    return zeros.flatMap((zero) => {
      const sorted = wholeQuery(definition, listed(ranks.map((rank) => rank - zero)), 0);
      return upTo(length - 1).map((rotation) => rotated(sorted, rotation));
    });
  });
}

/** The least of distinct sorted values that were rotated by any amount. */
export const rotatedMinimum: Kind = {
  since: 3,
  watches: 'array',
  shown: { form: 'minimum', sought: 'the least value' },
  hints: {
    scan: 'Compare the middle element with the last one. On which side of the middle is the least value?',
    spare: 'The last element is enough to tell on which side of a probe the least value lies.',
  },
  roles: [['array']],
  settings: [],
  // Both neighbours of each probe, and the two elements at each end.
  defaults: { reads: { rule: 'budget', times: 3, plus: 4 } },
  inputFaults({ inputs: { array: key = '' }, maxLength }, input) {
    const faults = numberListFaults(input, key, maxLength);
    return faults.length > 0 ? faults : rotationFaults(key, input[key] as number[]);
  },
  queryOf: (definition, { array }) => wholeQuery(definition, listed(array as number[]), 0),
  describe: (_, query) =>
    `finds the least value at index ${indexOfMinimum(query)} of ${count(query.array.length, 'element')}`,

  answer: (_, query) => ({ kind: 'value', value: elementAt(query.array, indexOfMinimum(query)) }),
  isMissing: () => false,
  sideOf: (query, index) => Math.sign(index - indexOfMinimum(query)),
  narrowing,
  cannotCentre: true,
  // The last element tells on which side of the minimum each probe lies.
  optimal: (query) => 1 + need(candidatesOf(query) - 1),
  usual: (query) => 2 * need(candidatesOf(query)) + 2,

  exhaustive,
  random(definition, recipe, stage) {
    const length = Math.max(1, recipe.length);
    const sorted = randomQuery(definition, { ...recipe, length }, stage);
    return rotated(sorted, (length - indexAt(recipe.place, length)) % length);
  },
  adversaries: (definition, length, isPresent) =>
    isPresent ? [adversaryQuery(definition, length, true, { shape: 'minimum' })] : [],
};
