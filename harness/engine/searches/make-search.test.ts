import { expect, test } from 'vitest';
import { contractOf, searchOf } from '../../dev/testing/traces.js';
import { isSearchContract, makeSearch } from './make-search.js';

const value = (value) => ({ kind: 'value', value });

test('an exercise is a search when it describes one', () => {
  expect([contractOf(), { slug: 'leap' }].map(isSearchContract)).toEqual([true, false]);
});

test("arguments follow the function's parameters, whatever the order of the roles", () => {
  const inputs = { array: 'a', target: 't', low: 'l', high: 'h', order: 'o' };
  const contract = { ...contractOf({ inputs }), functions: { seek: ['t', 'o', 'h', 'a', 'l'] } };
  const search = searchOf(contract, 15, 8, { low: 2, high: 9, magnitude: 2.5 });
  expect(search).toMatchObject({ stage: 'extra', name: 'seek', expected: value(4) });
  expect(search.args).toEqual([
    value(8),
    { kind: 'comparator', order: 'ascending', magnitude: 2.5 },
    value(9),
    { kind: 'array', source: search.query.array },
    value(2),
  ]);
});

test('a search for an answer is given its count and its predicate', () => {
  const contract = contractOf({ seeks: 'first-true', inputs: { count: 'n', predicate: 'test' } });
  const array = { kind: 'answers', length: 10, low: 1, split: 4, turnsTo: true, adversary: false };
  const { args, expected } = makeSearch(contract, 'extra', { array, low: 1, high: 9 });
  expect([args, expected]).toEqual([[value(9), { kind: 'predicate', source: array }], value(4)]);
});

test('a matrix is given as its elements and the length of a row', () => {
  const contract = contractOf({ seeks: 'matrix-presence', inputs: { matrix: 'm', target: 't' } });
  const { args, query } = searchOf(contract, 12, 8, { columns: 4 });
  expect(args).toEqual([{ kind: 'matrix', source: query.array, columns: 4 }, value(8)]);
});

test("a search keeps its contract's language and way of writing a call", () => {
  const own = { written: 'new Searcher({0}).find({1})', language: 'javascript' };
  expect(searchOf({ ...contractOf(), ...own }, 1, 0)).toMatchObject(own);
});

test('a midpoint has nothing to watch', () => {
  const contract = contractOf({ seeks: 'midpoint', inputs: { low: 'low', high: 'high' } });
  expect(searchOf(contract, 10, 0, { low: 2 })).toEqual({
    stage: 'extra',
    name: 'find',
    args: [value(2), value(9)],
    expected: value(5),
    probeLimit: 0,
  });
});

test('a search is cut off at 1.5 budgets, but never before 40 probes, or 1,000 for a case', () => {
  const limit = (length, stage, reads) =>
    searchOf(contractOf({ reads }), length, 0, { stage }).probeLimit;
  expect([limit(15, 'random'), limit(99_999, 'random')]).toEqual([40, 80]);
  expect([limit(99_999, 'canonical'), limit(15, 'canonical', { plus: 988 })]).toEqual([1000, 1500]);
});
