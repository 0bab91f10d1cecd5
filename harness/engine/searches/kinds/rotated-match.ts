import type { SearchDefinition } from '../../spec/definition.js';
import { compareElements, type Element } from '../../spec/order.js';
import { sourceOf } from '../../spec/source-of.js';
import { count } from '../../text/words.js';
import { type CaseFault, fault, type Input } from '../case-fault.js';
import type { Kind, Narrow } from '../kind.js';
import { missingAnswer } from '../missing.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, upTo } from '../query.js';
import { indexAt, pick } from '../recipe.js';
import { dropsIn, rotated, rotationFaults } from '../rotation.js';
import type { Query } from '../search.js';
import { elementFaults } from '../sorted/input-faults.js';
import { adversaryQuery, randomQuery } from '../sorted/long-queries.js';
import { matchesOf, sideOf } from '../sorted/matches.js';
import { everyTarget } from '../sorted/small-queries.js';
import { SORTED } from '../sorted/sorted.js';
import { elementAt, type Formula } from '../sources/array-source.js';

/** Up to this length every rotation is tried. Beyond it, each target gets one. */
const MAX_ALL_ROTATIONS = 10;

function inputFaults(definition: SearchDefinition, input: Input): CaseFault[] {
  const { array: key = '' } = definition.inputs;
  const values = input[key];
  if (!Array.isArray(values)) return [fault(key, 'must be a list')];
  const faults = elementFaults(definition, input, key, values);
  return faults.length > 0 ? faults : rotationFaults(key, values as Element[]);
}

/** The target's index, or −1. */
function indexOfTarget(query: Query): number {
  const { array, target } = query;
  if (array.kind === 'listed') return array.values.indexOf(target);
  const { rotation, length } = array as Formula;
  const { first, pastLast } = matchesOf({
    ...query,
    array: { ...(array as Formula), rotation: 0 },
  });
  return first === pastLast ? -1 : (first - rotation + length) % length;
}

/**
 * With the array as a circle, the target lies between the nearest values read below and above it.
 * While that arc wraps around the array's ends, the window spans the whole array.
 */
function narrowing(_: SearchDefinition, query: Query): Narrow {
  const { array, low, high } = query;
  // Going up from the target, and on from the greatest value to the least: is `a` met before `b`?
  const isMetFirst = (a: number, b: number): boolean =>
    (sideOf(query, b) - sideOf(query, a) ||
      compareElements(elementAt(array, a), elementAt(array, b))) < 0;
  let above: number | undefined;
  let below: number | undefined;
  return (window, index, side) => {
    window.isSettled = side === 0;
    if (window.isSettled) return;
    if (above === undefined || isMetFirst(index, above)) above = index;
    if (below === undefined || isMetFirst(below, index)) below = index;
    const passesTheEnds = below >= above;
    window.lo = passesTheEnds && above > low ? low : below + 1;
    window.hi = passesTheEnds && below < high ? high : above - 1;
  };
}

function exhaustive(definition: SearchDefinition): Query[] {
  return definition.elements.flatMap((elements, nth) =>
    upTo(nth === 0 ? EXHAUSTIVE_LENGTH : 5).flatMap((length) =>
      everyTarget(definition, length, elements).flatMap((query, place) => {
        const rotations =
          length <= MAX_ALL_ROTATIONS ? upTo(Math.max(0, length - 1)) : [(place * 37 + 3) % length];
        return rotations.map((rotation) => rotated(query, rotation));
      }),
    ),
  );
}

/** The index of the target among distinct sorted values that were rotated by any amount. */
export const rotatedMatch: Kind = {
  since: 2,
  watches: 'array',
  shown: { form: 'rotated' },
  hints: {
    scan: 'Compare the middle element with one at an end. Which half is in order, and which holds the turn?',
    spare: 'One element at an end is enough to tell on which side of the turn a probe lies.',
  },
  roles: [['array', 'target']],
  settings: ['missing', 'elements'],
  // Three searches to find the turn by both neighbours of each probe, and one for each side of it.
  defaults: { reads: { rule: 'budget', times: 5, plus: 4 } },
  inputFaults,
  queryOf: SORTED.queryOf,
  describe(_, query) {
    const { array, target } = query;
    const [turn] = dropsIn(upTo(query.high).map((index) => elementAt(array, index)));
    const shape = turn === undefined ? 'with no turn' : `with the turn at index ${turn}`;
    const verb = indexOfTarget(query) < 0 ? 'misses' : 'finds';
    return `${verb} ${sourceOf(target)} among ${count(array.length, 'element')}, ${shape}`;
  },

  answer({ missing }, query) {
    const index = indexOfTarget(query);
    return index < 0 ? missingAnswer(missing, 0) : { kind: 'value', value: index };
  },
  isMissing: (query) => indexOfTarget(query) < 0,
  sideOf,
  narrowing,
  cannotCentre: true,
  // The first element tells on which side of the turn the target and each probe lie.
  optimal: (query) => Math.min(candidatesOf(query), 1 + need(candidatesOf(query) - 1)),
  usual: (query) => 2 * need(candidatesOf(query)) + 2,

  exhaustive,
  random(definition, recipe, stage) {
    const { length, from, order } = recipe;
    const anywhere = indexAt(from, length);
    const rotation = pick([anywhere, anywhere, anywhere, 0, 1, length - 1], order);
    return rotated(randomQuery(definition, recipe, stage), length < 2 ? 0 : rotation);
  },
  adversaries: (definition, length, isPresent) =>
    [1, Math.floor(length / 3), length - 1].map((rotation) =>
      adversaryQuery(definition, length, isPresent, { rotation }),
    ),
};
