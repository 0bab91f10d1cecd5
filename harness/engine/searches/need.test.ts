import { expect, test } from 'vitest';
import { contractOf, searchOf } from '../../dev/testing/traces.js';
import { budgetOf, candidatesOf, need, sizeOf } from './need.js';

test('need(m) is ⌊log₂ m⌋ + 1, and 0 for none', () => {
  expect([-1, 0, 1, 2, 3, 4, 7, 8, 99_999, 2 ** 32 - 1].map(need)).toEqual([
    0, 0, 1, 2, 2, 3, 3, 4, 17, 32,
  ]);
});

test('the candidates are the indices from low to high, and none when those have crossed', () => {
  expect([9, 5, 4, 0].map((high) => candidatesOf({ low: 5, high }))).toEqual([5, 1, 0, 0]);
});

test('the budget is times · need(candidates) + plus, rounded down', () => {
  expect(budgetOf({ reads: { times: 3, plus: 2 } }, { low: 0, high: 1022 })).toBe(32);
  expect(budgetOf({ reads: { times: 1.5, plus: 1 } }, { low: 100, high: 106 })).toBe(5);
});

test("a search's size is its array's length, or else its largest number", () => {
  expect(sizeOf(searchOf(contractOf(), 15, 1000))).toBe(15);
  const sizeOfValues = (...values) =>
    sizeOf({ args: values.map((value) => ({ kind: 'value', value })) });
  expect([sizeOfValues(3, -8, '99'), sizeOfValues()]).toEqual([8, 0]);
});
