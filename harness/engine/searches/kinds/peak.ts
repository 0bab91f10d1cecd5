import type { SearchDefinition } from '../../spec/definition.js';
import { count } from '../../text/words.js';
import type { Read } from '../../trace.js';
import { type CaseFault, fault, type Input, numberListFaults } from '../case-fault.js';
import type { Kind, Narrow } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, listed, upTo, wholeQuery } from '../query.js';
import { indexAt, pick, type Recipe } from '../recipe.js';
import type { Query } from '../search.js';
import { adversaryQuery } from '../sorted/long-queries.js';
import { elementAt, type Slopes } from '../sources/array-source.js';

/** Up to this length, every pattern of rises and falls is tried. */
const MAX_ALL_PATTERNS = 8;

/** Uneven, so that elements that are not neighbours say nothing about what lies between them. */
const STEPS = [1, 4, 2, 7, 1, 3, 9];

function inputFaults({ inputs, maxLength }: SearchDefinition, input: Input): CaseFault[] {
  const { array: key = '' } = inputs;
  const faults = numberListFaults(input, key, maxLength);
  if (faults.length > 0) return faults;
  const values = input[key] as number[];
  const level = values.findIndex((value, index) => value === values[index - 1]);
  if (level < 0) return [];
  return [
    fault(key, `repeats a value at index ${level}, but neighbours must differ; change it`, level),
  ];
}

function risesAfter({ array }: Query, index: number): boolean {
  return (
    index < 0 || (index + 1 < array.length && elementAt(array, index) < elementAt(array, index + 1))
  );
}

/** −1 when the way up is to the right, 0 at a peak, and otherwise 1. */
function sideOf(query: Query, index: number): number {
  if (risesAfter(query, index)) return -1;
  return risesAfter(query, index - 1) ? 0 : 1;
}

function peaksOf(query: Query): number[] {
  const { array, high } = query;
  if (array.kind === 'split') return [array.split];
  const turns =
    array.kind === 'slopes' ? [...array.stretches.map(({ from }) => from), high] : upTo(high);
  return [...new Set(turns)].filter((index) => sideOf(query, index) === 0);
}

/**
 * Two neighbours show that there is a peak on their higher side. Of several peaks, the window
 * closes on the one nearest to where the search ends, since the solution was free to choose.
 */
function narrowing(_: SearchDefinition, query: Query, reads: Read[]): Narrow {
  const end = reads.findLast(({ missed }) => !missed)?.index ?? 0;
  const peak = peaksOf(query).reduce((a, b) => (Math.abs(b - end) < Math.abs(a - end) ? b : a));
  const probed = new Set<number>();
  return (window, index) => {
    probed.add(index);
    for (const left of [index - 1, index]) {
      if (!probed.has(left) || !probed.has(left + 1)) continue;
      const rises = risesAfter(query, left);
      if (rises && left < peak) window.lo = Math.max(window.lo, left + 1);
      if (!rises && left >= peak) window.hi = Math.min(window.hi, left);
    }
  };
}

/** A Fibonacci search: k probes settle F(k + 2) − 1 elements. */
function optimal(query: Query): number {
  const length = candidatesOf(query);
  let probes = 1;
  for (let [fewer, settled] = [0, 1]; settled < length; probes++)
    [fewer, settled] = [settled, settled + fewer + 1];
  return length === 1 ? 0 : probes;
}

/** An array that goes up after each index for which `rises` holds, and else down. */
function walk(length: number, rises: (index: number) => boolean): number[] {
  const values = [0];
  for (let at = 0; at < length - 1; at++)
    values.push((values[at] as number) + (rises(at) ? 1 : -1) * pick(STEPS, at + length));
  const least = Math.min(...values);
  return values.map((value) => value - least + 1);
}

function exhaustive(definition: SearchDefinition): Query[] {
  const patterns = upTo(MAX_ALL_PATTERNS, 1).flatMap((length) =>
    upTo(2 ** (length - 1) - 1).map((bits) => walk(length, (at) => ((bits >> at) & 1) === 1)),
  );
  const mountains = upTo(EXHAUSTIVE_LENGTH, MAX_ALL_PATTERNS + 1).flatMap((length) =>
    upTo(length - 1).map((top) => walk(length, (at) => at < top)),
  );
  // These catch a solution that takes a missing neighbour for 0, or 0 for a missing neighbour.
  const lowered = patterns
    .filter(({ length }) => length <= 4)
    .flatMap((values) =>
      [...new Set(values), Math.max(...values) + 2].map((zero) =>
        values.map((value) => value - zero),
      ),
    );
  return [...patterns, ...mountains, ...lowered].map((values) =>
    wholeQuery(definition, listed(values), 0),
  );
}

/** One long mountain, or a range of up to three. */
function random(definition: SearchDefinition, recipe: Recipe): Query {
  const { place, knee, from, to, spacing, run, order, signs } = recipe;
  const length = Math.max(1, recipe.length);
  const shares = [place, knee, from, to].slice(0, pick([1, 1, 2, 3, 4], run));
  const starts = [0, ...shares.map((share) => indexAt(share, length)).sort((a, b) => a - b)];
  const firstSign = shares.length === 1 ? 1 : pick([1, -1], order);
  let value = pick([1, -length, 0, -10 * length - 10], signs);
  const stretches = starts.map((start, nth) => {
    const step = firstSign * (-1) ** nth * pick(STEPS, spacing + nth);
    const stretch = { from: start, value, step };
    value += ((starts[nth + 1] ?? start) - start) * step;
    return stretch;
  });
  const array: Slopes = { kind: 'slopes', length, stretches };
  return wholeQuery(definition, array, 0);
}

/** Any index whose element is above its neighbours, in an array whose neighbours differ. */
export const peak: Kind = {
  since: 2,
  watches: 'array',
  shown: { form: 'peak', sought: 'a peak' },
  hints: {
    scan: 'Compare the middle element with its neighbour. Which half is then sure to hold a peak?',
    spare:
      'One neighbour is enough to tell which way the slope rises, and that side must hold a peak.',
  },
  roles: [['array']],
  settings: [],
  // Both neighbours of each probe, and the two elements at each end.
  defaults: { reads: { rule: 'budget', times: 3, plus: 4 } },
  inputFaults,
  queryOf: (definition, { array }) => wholeQuery(definition, listed(array as number[]), 0),
  describe(_, query) {
    const peaks = peaksOf(query);
    const which =
      peaks.length === 1
        ? `the peak at index ${peaks[0]} of`
        : `one of ${peaks.length} peaks among`;
    return `finds ${which} ${count(query.array.length, 'element')}`;
  },

  answer(_, query) {
    const indices = peaksOf(query);
    return indices.length === 1
      ? { kind: 'value', value: indices[0] as number }
      : { kind: 'any-of', indices };
  },
  isMissing: () => false,
  sideOf,
  narrowing,
  cannotCentre: true,
  optimal,
  usual: (query) => 2 * need(candidatesOf(query)),

  exhaustive,
  random,
  adversaries: (definition, length, isPresent) =>
    isPresent ? [adversaryQuery(definition, length, true, { shape: 'peak' })] : [],
};
