import type { Role } from '../../spec/definition.js';
import type { Element, Order } from '../../spec/order.js';
import { type DescribedArray, evenFormula } from '../formula.js';
import type { Kind, Narrow } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { listed, wholeQuery } from '../query.js';
import { describeQuery } from './describe-query.js';
import { sortedFaults } from './input-faults.js';
import { adversaryQuery, randomQuery } from './long-queries.js';
import { matchesOf, sideOf } from './matches.js';
import { smallQueries } from './small-queries.js';

/** Not 1, so that the cases alone catch a solution that expects exactly −1 or 1. */
const CANONICAL_MAGNITUDE = 2.5;

const EXTRA_ROLES: Role[][] = [[], ['low', 'high'], ['start']];

/** An equal element tells a search for a boundary only that the boundary is not after it. */
export const towardsBoundary: Narrow = (window, index, side) => {
  if (side < 0) window.lo = Math.max(window.lo, index + 1);
  else window.hi = Math.min(window.hi, index - 1);
};

export const untilMatch: Narrow = (window, index, side) => {
  if (side === 0) window.isSettled = true;
  else towardsBoundary(window, index, side);
};

/** What every search for a target in a sorted array has in common. */
export const SORTED: Omit<Kind, 'since' | 'answer' | 'narrowing'> = {
  watches: 'array',
  isSorted: true,
  roles: EXTRA_ROLES.flatMap((extra): Role[][] => [
    ['array', 'target', ...extra],
    ['array', 'target', ...extra, 'order'],
  ]),
  settings: ['missing', 'elements', 'repeats'],
  inputFaults: sortedFaults,
  queryOf(definition, { array, target, low, high, start, order }) {
    const source = Array.isArray(array)
      ? listed(array as Element[])
      : evenFormula(array as DescribedArray);
    return {
      ...wholeQuery(definition, source, target as Element, start as number),
      ...(low !== undefined && { low: low as number, high: high as number }),
      ...(order !== undefined && { order: order as Order, magnitude: CANONICAL_MAGNITUDE }),
    };
  },
  describe: describeQuery,

  isMissing(query) {
    const { first, pastLast } = matchesOf(query);
    return first === pastLast;
  },
  sideOf,
  optimal(query) {
    const candidates = candidatesOf(query);
    return query.start === undefined || candidates === 0
      ? need(candidates)
      : 1 + need(candidates - 1);
  },

  exhaustive: smallQueries,
  random: randomQuery,
  adversaries: (definition, length, isPresent) => [adversaryQuery(definition, length, isPresent)],
  plain: (definition, length, index) =>
    definition.elements[0] === 'strings' || definition.descending
      ? undefined
      : wholeQuery(definition, evenFormula({ length, first: 0, step: 1 }), index),
};
