// Each expected answer is checked against a plain scan of the argument that the solution is given.
import { expect, test } from 'vitest';
import { shippedPlan } from '../../../dev/testing/solutions.js';
import { followWindow } from '../../judge/window.js';
import { settle } from '../adversary.js';
import { upTo } from '../query.js';
import { elementAt } from '../sources/array-source.js';

const valuesOf = ({ array }) => upTo(array.length - 1).map((index) => elementAt(array, index));

/** The wider searches of up to 2,000 candidates, with each adversary settled by a few reads. */
function searchesOf(slug) {
  const { exercise, wider } = shippedPlan(slug);
  return wider
    .filter(({ query }) => query.array.length <= 2000)
    .map((search) => settle(exercise, search, [40, 9, 20], undefined));
}

test('a rotated minimum is the least of distinct values that drop once round the circle', () => {
  for (const { query, expected } of searchesOf('rotated-minimum')) {
    const values = valuesOf(query);
    expect(values.filter((value, index) => value <= values.at(index - 1))).toHaveLength(1);
    expect(expected.value).toBe(Math.min(...values));
  }
});

test('whatever is read, the window holds the minimum', () => {
  const { search } = shippedPlan('rotated-minimum').exercise;
  for (const [nth, { query, expected }] of searchesOf('rotated-minimum').entries()) {
    const reads = upTo(5).map((step) => ({ index: (nth * 7 + step ** 3) % query.array.length }));
    const at = valuesOf(query).indexOf(expected.value);
    const reading = followWindow(search, query, reads);
    expect([...reading.reads, reading].every(({ lo, hi }) => lo <= at && at <= hi)).toBe(true);
  }
});

test('a guess gets 1 below the secret, 0 at it and −1 above it', () => {
  for (const { query, expected } of searchesOf('guess-number')) {
    const replies = valuesOf(query).slice(1);
    expect(replies).toEqual(upTo(query.high, 1).map((n) => Math.sign(expected.value - n)));
    expect(replies).toContain(0);
  }
});

test('a matrix has whole rows that rise end to end, and holds the target when that is expected', () => {
  for (const { query, expected } of searchesOf('search-matrix')) {
    const values = valuesOf(query);
    expect(values.length > 0 && values.length % query.columns === 0).toBe(true);
    expect(values.some((value, index) => value <= values[index - 1])).toBe(false);
    expect(expected.value).toBe(values.includes(query.target));
  }
});

test('some matrices are too tall to walk down, some too wide to walk along, and some both', () => {
  const shapes = shippedPlan('search-matrix').wider.map(({ query: { array, columns } }) =>
    [array.length / columns > 100, columns > 100].join(),
  );
  expect(new Set(shapes).size).toBe(4);
});
