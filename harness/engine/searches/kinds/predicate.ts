import type { SearchDefinition } from '../../spec/definition.js';
import { isRecord } from '../../spec/value.js';
import { grouped } from '../../text/words.js';
import { type CaseFault, fault, type Input, rangeFaults } from '../case-fault.js';
import type { Kind } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, upTo, wholeQuery } from '../query.js';
import { indexAt, pick } from '../recipe.js';
import type { Query } from '../search.js';
import { towardsBoundary, untilMatch } from '../sorted/sorted.js';
import type { Answers } from '../sources/array-source.js';

/** Where the small searches of an exercise with `low` and `high` begin, and how long they get. */
const SMALL_RANGES = [
  { low: 1, longest: EXHAUSTIVE_LENGTH },
  { low: 0, longest: 8 },
  { low: 10, longest: 8 },
];

/**
 * A search of whole numbers for the one at which a predicate's answer changes. A case gives the
 * predicate as `{ [key]: edge }`: the edge is the first number that is true, or the last.
 */
function predicateKind(which: 'first' | 'last', key: string, isThreeWay: boolean = false): Kind {
  const turnsTo = which === 'first';
  const splitOf = (edge: number): number => (turnsTo ? edge : edge + 1);
  const edgeOf = ({ array }: Query): number => (array as Answers).split - splitOf(0);
  const isMissing = (query: Query): boolean =>
    edgeOf(query) < query.low || edgeOf(query) > query.high;

  /** Unless some number must be true, the edge may lie one place beyond the range. */
  const edgesIn = ({ missing }: SearchDefinition, low: number, high: number): [number, number] => {
    if (missing === 'never') return [low, high];
    return turnsTo ? [low, high + 1] : [low - 1, high];
  };

  const queryFor = (
    definition: SearchDefinition,
    low: number,
    high: number,
    edge: number,
    adversary: boolean = false,
  ): Query => {
    const array: Answers = {
      kind: 'answers',
      length: high + 1,
      low,
      split: splitOf(edge),
      turnsTo,
      isThreeWay,
      adversary,
    };
    return { ...wholeQuery(definition, array, true), low };
  };

  const inputFaults = (definition: SearchDefinition, input: Input): CaseFault[] => {
    const { inputs, maxLength } = definition;
    const { predicate = '', low: lowKey, high: highKey = inputs.count } = inputs;
    const low = lowKey === undefined ? 1 : (input[lowKey] as number);
    const lowFaults = rangeFaults(input, lowKey, 0, maxLength);
    const faults = lowFaults.length > 0 ? lowFaults : rangeFaults(input, highKey, low, maxLength);
    if (faults.length > 0) return faults;
    const [least, most] = edgesIn(definition, low, input[highKey as string] as number);
    const given = input[predicate];
    const hasOneKey = isRecord(given) && Object.keys(given).length === 1;
    if (hasOneKey && rangeFaults(given, key, least, most).length === 0) return [];
    return [
      fault(predicate, `must be { "${key}": n }, with a whole number n from ${least} to ${most}`),
    ];
  };

  return {
    since: 2,
    watches: 'predicate',
    shown: { form: 'predicate', sought: `the ${which} that is true` },
    hints: {
      scan: 'The answers change only once. What does one call in the middle tell you about all the other numbers?',
      spare:
        'Once a number has been asked about, its neighbours need no call. See where the bounds meet.',
    },
    roles: [
      ['count', 'predicate'],
      ['low', 'high', 'predicate'],
    ],
    settings: ['missing'],
    inputFaults,
    queryOf: (definition, { low = 1, count, high = count, predicate }) =>
      queryFor(definition, low as number, high as number, (predicate as Input)[key] as number),
    partsOf: (query) => ({
      predicate: { [key]: edgeOf(query) },
      low: query.low,
      high: query.high,
      count: query.high,
    }),
    describe(_, query) {
      const range = `from ${grouped(query.low)} to ${grouped(query.high)}`;
      return isMissing(query)
        ? `finds nothing true ${range}`
        : `finds ${grouped(edgeOf(query))}, the ${which} that is true ${range}`;
    },

    answer: ({ missing }, query) =>
      isMissing(query)
        ? missingAnswer(missing, edgeOf(query))
        : { kind: 'value', value: edgeOf(query) },
    isMissing,
    sideOf: ({ array }, index) => (index < (array as Answers).split ? -1 : 1),
    narrowing: () => towardsBoundary,
    optimal: (query) => need(candidatesOf(query)),

    exhaustive: (definition) =>
      SMALL_RANGES.filter(({ low }) => low === 1 || definition.inputs.low !== undefined).flatMap(
        ({ low, longest }) =>
          upTo(low + longest - 1, low).flatMap((high) => {
            const [least, most] = edgesIn(definition, low, high);
            return upTo(most, least).map((edge) => queryFor(definition, low, high, edge));
          }),
      ),
    random(definition, { length, from, order, place }) {
      const high = Math.max(1, length);
      const low = definition.inputs.low === undefined ? 1 : pick([1, indexAt(from, high)], order);
      const [least, most] = edgesIn(definition, low, high);
      return queryFor(definition, low, high, least + indexAt(place, most - least + 1));
    },
    adversaries: (definition, length, isPresent) =>
      isPresent ? [queryFor(definition, 1, length, 1, true)] : [],
    plain: (definition, length, index) => queryFor(definition, 1, length, index),
  };
}

/** The least number for which the predicate holds. It holds for every greater one. */
export const firstTrue: Kind = predicateKind('first', 'trueFrom');

/** The greatest number for which the predicate holds. It holds for every lesser one. */
export const lastTrue: Kind = predicateKind('last', 'trueUpTo');

const secretOf = ({ array }: Query): number => (array as Answers).split;

/** The number from 1 to `count` for which the predicate gives 0. It gives 1 below and −1 above. */
export const secret: Kind = {
  ...predicateKind('first', 'secret', true),
  since: 3,
  shown: { form: 'guess', sought: 'the secret number' },
  hints: {
    scan: 'Guess the number in the middle. How many of the others does the answer rule out?',
    spare: 'One guess says too high, too low or right, so its neighbours need no guess.',
  },
  roles: [['count', 'predicate']],
  settings: [],
  defaults: { missing: 'never' },
  describe: (_, query) =>
    `finds ${grouped(secretOf(query))} among the numbers from 1 to ${grouped(query.high)}`,
  sideOf: (query, number) => Math.sign(number - secretOf(query)),
  narrowing: () => untilMatch,
};
