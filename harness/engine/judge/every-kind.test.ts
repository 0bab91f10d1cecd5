// The rule for every kind of search, on traces alone: no solution is compiled, and no sandbox runs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adversarySearches, settle } from '../searches/adversary.js';
import { isMissing } from '../searches/answer.js';
import { firstAnswer } from '../searches/canonical.js';
import { exhaustiveSearches } from '../searches/exhaustive.js';
import { withSearchDefaults } from '../searches/kinds.js';
import { makeSearch } from '../searches/make-search.js';
import { randomSearches } from '../searches/random.js';
import { Adversary } from '../searches/sources/adversary.js';
import { elementAt } from '../searches/sources/array-source.js';
import { judgeSearch, passes } from './judge-search.js';

const SORTED = { array: 'array', target: 'target' };
const COUNTED = { count: 'count', predicate: 'test' };
const BOUNDED = { low: 'low', high: 'high', predicate: 'test' };

function exerciseOf(seeks, inputs, settings) {
  const search = withSearchDefaults({ seeks, inputs, ...settings });
  const contract = { slug: 'sample', functions: { f: Object.values(inputs) }, search };
  return { contract, searches: [...exhaustiveSearches(contract), ...randomSearches(contract, 5)] };
}

function traceOf(indices, value) {
  const reads = indices.map((index) => ({ index, missed: false }));
  return { reads, readCount: reads.length, copied: 0, ending: { kind: 'returned', value } };
}

/** Judges `solve`, which sees the elements only through `at`, as a solution does. */
function judge(contract, search, solve) {
  const array = { ...search.query.array };
  const adversary = array.adversary && new Adversary(array);
  const indices = [];
  const at = (index) => {
    indices.push(index);
    if (adversary) {
      adversary.avoid(index);
      array.split = adversary.lo;
    }
    return elementAt(array, index);
  };
  const value = solve(at, search.query);
  return judgeSearch(contract, settle(contract, search, indices, value), traceOf(indices, value));
}

function failures({ contract, searches }, solve) {
  return [...searches, ...adversarySearches(contract)]
    .map((search) => judge(contract, search, solve))
    .filter((judged) => !passes(judged));
}

/** The first of `low..high` for which `holds`, or else one past them. */
function boundary(low, high, round, holds) {
  let [lo, hi] = [low, high];
  while (lo <= hi) {
    const middle = round((lo + hi) / 2);
    if (holds(middle)) hi = middle - 1;
    else lo = middle + 1;
  }
  return lo;
}

const orNone = (index, isFound) => (isFound ? index : -1);
const lowerBound = (at, { low, high, target }, round) =>
  boundary(low, high, round, (index) => at(index) >= target);
const isAt = (at, { high, target }, index) => index <= high && at(index) === target;

function firstMatch(at, query, round) {
  const index = lowerBound(at, query, round);
  return orNone(index, isAt(at, query, index));
}

function firstTrue(at, { low, high }, round) {
  const first = boundary(low, high, round, at);
  return orNone(first, first <= high);
}

function lastTrue(at, { low, high }, round) {
  const last = boundary(low, high, round, (number) => !at(number)) - 1;
  return orNone(last, last >= low);
}

function rotatedMatch(at, query, round) {
  const { high, target } = query;
  const isLate = (value) => value < at(0);
  const index = boundary(0, high, round, (index) =>
    isLate(at(index)) === isLate(target) ? at(index) >= target : isLate(at(index)),
  );
  return orNone(index, isAt(at, query, index));
}

const peak = (at, { high }, round) =>
  boundary(0, high - 1, round, (index) => at(index) > at(index + 1));

const KINDS = [
  ['match', SORTED, { repeats: true }, firstMatch],
  ['first-match', SORTED, { repeats: true }, firstMatch],
  ['last-below', SORTED, { repeats: true }, (...args) => lowerBound(...args) - 1],
  ['insert-position', SORTED, {}, lowerBound],
  ['insert-position', SORTED, { repeats: true }, lowerBound],
  ['presence', SORTED, {}, (...args) => firstMatch(...args) >= 0],
  ['first-true', COUNTED, { missing: 'never', maxLength: 2 ** 32 - 1 }, firstTrue],
  ['first-true', BOUNDED, {}, firstTrue],
  ['last-true', COUNTED, { missing: 'never' }, lastTrue],
  ['last-true', BOUNDED, {}, lastTrue],
  ['rotated-match', SORTED, { elements: ['integers', 'strings'] }, rotatedMatch],
  ['peak', { array: 'array' }, {}, peak],
];

describe.each(KINDS)('%s, of %j with %j', (seeks, inputs, settings, solve) => {
  const exercise = exerciseOf(seeks, inputs, settings);
  const { contract, searches } = exercise;

  test.each(['floor', 'ceil'])('halving by Math.%s passes every search', (rounding) => {
    expect(failures(exercise, (at, query) => solve(at, query, Math[rounding]))).toEqual([]);
  });

  test('an answer that is one out fails', () => {
    const wrong = (at, query) => solve(at, query, Math.floor) + 1;
    expect(failures(exercise, wrong).length).toBeGreaterThan(searches.length / 3);
  });

  test('a walk through a hundred candidates fails, though its answer is right', () => {
    const long = searches.filter(({ query }) => query.high - query.low >= 100);
    expect(long.length).toBeGreaterThan(100);
    for (const search of long) {
      const walk = Array.from({ length: 100 }, (_, nth) => search.query.low + nth);
      const judged = judgeSearch(contract, search, traceOf(walk, firstAnswer(search.expected)));
      expect([judged.outcome, passes(judged)]).toEqual(['right', false]);
    }
  });

  test('whatever is read, the window never grows, and never drops an answer that was not read', () => {
    const findable = searches.filter(
      ({ query }) => query.high >= query.low && !isMissing(contract.search, query),
    );
    fc.assert(
      fc.property(
        fc.nat(findable.length - 1),
        fc.array(fc.nat(), { maxLength: 30 }),
        (nth, draws) => {
          const search = findable[nth];
          const { query, expected } = search;
          const indices = draws.map((draw) => query.low + (draw % (query.high - query.low + 1)));
          const { watched } = judgeSearch(contract, search, traceOf(indices, 0));
          const windows = [...watched.reads, watched];
          for (const [step, { lo, hi }] of windows.entries()) {
            const before = windows[step - 1] ?? { lo: query.low, hi: query.high };
            expect(lo >= before.lo && hi <= before.hi).toBe(true);
          }
          // An insert position is a gap, which may lie just past the window.
          const reach = seeks === 'insert-position' ? watched.hi + 1 : watched.hi;
          const answers = expected.indices ?? [
            seeks === 'presence'
              ? lowerBound((index) => elementAt(query.array, index), query, Math.floor)
              : firstAnswer(expected),
          ];
          const isKept = (index) =>
            (index >= watched.lo && index <= reach) || indices.includes(index);
          expect(answers.some(isKept)).toBe(true);
        },
      ),
      { seed: 11, numRuns: 300 },
    );
  });

  // A yes or a no can be guessed.
  test.runIf(seeks !== 'presence')('a guess that reads nothing never beats the adversary', () => {
    const hidden = adversarySearches(contract).filter(({ query }) => query.array.present !== false);
    expect(hidden.length).toBeGreaterThan(10);
    for (const search of hidden) {
      const lucky = firstAnswer(settle(contract, search, [], undefined).expected);
      expect(judge(contract, search, () => lucky).outcome).toBe('wrong');
    }
  });
});

test('either rounding passes at every length up to 600, at both ends and in between', () => {
  const { contract, searches } = exerciseOf('first-true', COUNTED, { missing: 'never' });
  const [{ query }] = searches;
  for (let count = 1; count <= 600; count++) {
    for (const split of new Set([1, Math.ceil(count / 3), count])) {
      const array = { ...query.array, length: count + 1, split };
      const search = makeSearch(contract, 'extra', { ...query, array, high: count });
      for (const round of [Math.floor, Math.ceil])
        expect(passes(judge(contract, search, (at, asked) => firstTrue(at, asked, round)))).toBe(
          true,
        );
    }
  }
});

test('the peaks that are expected are exactly those of the array', () => {
  const { searches } = exerciseOf('peak', { array: 'array' }, { maxLength: 300 });
  for (const { query, expected } of searches) {
    const values = Array.from({ length: query.array.length }, (_, index) =>
      elementAt(query.array, index),
    );
    expect(values.some((value, index) => value === values[index + 1])).toBe(false);
    const peaks = [...values.keys()].filter(
      (index) => !(values[index - 1] > values[index] || values[index + 1] > values[index]),
    );
    expect(expected.indices ?? [expected.value]).toEqual(peaks);
  }
});

test.each([
  ['the first element', () => 0],
  ['the middle', (high) => high >> 1],
  ['the last element', (high) => high],
  ['a third of the way along', (high) => Math.floor(high / 3)],
])('climbing to a peak from %s fails against every adversary', (_, startOf) => {
  const { contract } = exerciseOf('peak', { array: 'array' }, { maxLength: 511 });
  const climb = (at, { high }) => {
    let index = startOf(high);
    while (index < high && at(index) < at(index + 1)) index++;
    while (index > 0 && at(index - 1) > at(index)) index--;
    return index;
  };
  const judged = adversarySearches(contract).map((search) => judge(contract, search, climb));
  expect(judged.map((each) => [each.outcome, passes(each)])).toEqual(
    Array(4).fill(['right', false]),
  );
});
