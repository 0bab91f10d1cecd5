import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { contractOf } from '../../dev/testing/traces.js';
import { randomSearches, searchOfRecipe } from './random.js';

const lengthOf = ({ query }) => query.array.length;

function digestOf(searches) {
  const facts = searches.map((each) => [
    each.stage,
    lengthOf(each),
    each.query.target,
    each.expected,
  ]);
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}

test('there are 256, shortest first, from about 32 elements up to the longest allowed', () => {
  const lengths = randomSearches(contractOf(), 1).map(lengthOf);
  expect(lengths).toHaveLength(256);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(lengths[0]).toBeGreaterThanOrEqual(30);
  expect(lengths.at(-1)).toBe(99_999);
});

test('a limit on the mean adds 100 searches of even values, at the longest length', () => {
  const contract = contractOf({ reads: { meanOnEvenValues: 0.5 } });
  const added = randomSearches(contract, 1).slice(256);
  expect(added.map((each) => [each.stage, lengthOf(each)])).toEqual(
    Array(100).fill(['even', 99_999]),
  );
});

test('each search can be made again from its recipe, so that it can be shrunk', () => {
  const contract = contractOf();
  const search = randomSearches(contract, 1)[100];
  expect({ ...searchOfRecipe(contract, search.recipe), recipe: search.recipe }).toEqual(search);
});

// A borderline solution's verdict depends on the draws, so a class graded again must meet the same.
test('a seed draws the searches that it drew in release 3b8bc51', () => {
  const contract = contractOf({ reads: { meanOnEvenValues: 0.5 } });
  expect([1, 2].map((seed) => digestOf(randomSearches(contract, seed)))).toEqual([
    '38cf16160c3c21fb',
    '87af60661c7eb28d',
  ]);
});
