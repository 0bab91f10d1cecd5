import { expect, test } from 'vitest';
import { contractOf } from '../../dev/testing/traces.js';
import { planFor } from './plan.js';

const CASE = { property: 'find', input: { array: [1, 3], value: 3 }, expected: 1 };
const planOf = (settings, seed) => planFor({ ...contractOf(settings), cases: [CASE] }, seed);
const lengthOf = ({ query }) => query.array.length;

test('a plan has the cases, then every small search, the random ones and the adversary', () => {
  const { canonical, wider } = planOf();
  expect([...canonical, ...wider].map(({ stage }) => stage)).toEqual([
    'canonical',
    ...Array(1089).fill('exhaustive'),
    ...Array(256).fill('random'),
    ...Array(14).fill('adversary'),
  ]);
});

test.each([
  ['match', { array: 'array', target: 'value' }],
  ['peak', { array: 'array' }],
  ['first-true', { low: 'low', high: 'high', predicate: 'test' }],
])('the small searches for a %s come shortest first', (seeks, inputs) => {
  const { wider } = planFor({ ...contractOf({ seeks, inputs }), cases: [] });
  const lengths = wider.filter(({ stage }) => stage === 'exhaustive').map(lengthOf);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
});

test('the seed is 1 unless another is given, and chooses the random searches', () => {
  const targets = ({ wider }) => wider.map(({ query }) => query.target);
  expect([planOf().seed, planOf({}, 2).seed]).toEqual([1, 2]);
  expect(targets(planOf({}, 2))).not.toEqual(targets(planOf()));
});

test('an exercise that is not a search has only its cases', () => {
  const plan = planFor({ slug: 'sample', functions: { find: ['value'] }, cases: [CASE] });
  expect(plan).toMatchObject({ canonical: [{ name: 'find' }], wider: [], overflow: [] });
});

test('two searches past 2³⁰ elements look for an overflow, unless the exercise goes that far', () => {
  const { overflow } = planOf({ maxLength: 2 ** 30 });
  expect(overflow.map((each) => [each.stage, lengthOf(each), each.expected.value])).toEqual([
    ['extra', 2 ** 31 - 1, 1_932_735_282],
    ['extra', 3e9, 2.7e9],
  ]);
  expect(planOf({ maxLength: 2 ** 30 + 1 }).overflow).toEqual([]);
});

test('a midpoint and a search of strings have no searches for an overflow', () => {
  const midpoint = { seeks: 'midpoint', inputs: { low: 'low', high: 'high' } };
  for (const settings of [midpoint, { elements: ['strings'] }])
    expect(planFor({ ...contractOf(settings), cases: [] }).overflow).toEqual([]);
});
