import type { SearchDefinition } from '../../spec/definition.js';
import { grouped } from '../../text/words.js';
import { type Input, predicateFaults, rangeFaults } from '../case-fault.js';
import type { Kind } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, upTo, wholeQuery } from '../query.js';
import { indexAt } from '../recipe.js';
import type { Query } from '../search.js';
import { untilMatch } from '../sorted/sorted.js';
import type { Answers } from '../sources/array-source.js';

function game(
  definition: SearchDefinition,
  count: number,
  split: number,
  adversary: boolean = false,
): Query {
  const array: Answers = {
    kind: 'answers',
    length: count + 1,
    low: 1,
    split,
    turnsTo: true,
    isThreeWay: true,
    adversary,
  };
  return { ...wholeQuery(definition, array, 0), low: 1 };
}

function secretOf({ array }: Query): number {
  return (array as Answers).split;
}

/** The number from 1 to `count` for which the predicate gives 0. It gives 1 below and −1 above. */
export const secret: Kind = {
  since: 3,
  watches: 'predicate',
  shown: { form: 'guess', sought: 'the secret number' },
  hints: {
    scan: 'Guess the number in the middle. How many of the others does the answer rule out?',
    spare: 'One guess says too high, too low or right, so its neighbours need no guess.',
  },
  roles: [['count', 'predicate']],
  settings: [],
  defaults: { missing: 'never' },
  inputFaults({ inputs: { count = '', predicate = '' }, maxLength }, input) {
    const faults = rangeFaults(input, count, 1, maxLength);
    return faults.length > 0
      ? faults
      : predicateFaults(input, predicate, 'secret', 1, input[count] as number);
  },
  queryOf: (definition, { count, predicate }) =>
    game(definition, count as number, (predicate as Input).secret as number),
  partsOf: (query) => ({ predicate: { secret: secretOf(query) }, count: query.high }),
  describe: (_, query) =>
    `finds ${grouped(secretOf(query))} among the numbers from 1 to ${grouped(query.high)}`,

  answer: (_, query) => ({ kind: 'value', value: secretOf(query) }),
  isMissing: () => false,
  sideOf: (query, number) => Math.sign(number - secretOf(query)),
  narrowing: () => untilMatch,
  optimal: (query) => need(candidatesOf(query)),

  exhaustive: (definition) =>
    upTo(EXHAUSTIVE_LENGTH, 1).flatMap((count) =>
      upTo(count, 1).map((number) => game(definition, count, number)),
    ),
  random(definition, { length, place }) {
    const count = Math.max(1, length);
    return game(definition, count, 1 + indexAt(place, count));
  },
  adversaries: (definition, count, isPresent) =>
    isPresent ? [game(definition, count, 1, true)] : [],
  plain: (definition, count, number) => game(definition, count, number),
};
