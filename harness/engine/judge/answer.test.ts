import { expect, test } from 'vitest';
import { halted, returned, threw } from '../../dev/testing/traces.js';
import { isRightAnswer } from './answer.js';

const isSame = (actual, value, tolerance) =>
  isRightAnswer(returned(actual), { kind: 'value', value }, tolerance);
const NOTHING = { kind: 'returned-odd', what: 'nothing', text: 'undefined' };
const PROMISE = { kind: 'returned-odd', what: 'promise', text: 'a promise' };

test('a whole number must be exact, however large, and −0 is 0', () => {
  expect([isSame(3, 3), isSame(-0, 0), isSame(1e12, 1e12)]).toEqual([true, true, true]);
  expect([isSame(2, 3), isSame(4, 3), isSame(-3, 3), isSame(1e12 + 1, 1e12)]).not.toContain(true);
});

test('a fraction may be out by one part in a billion', () => {
  expect([isSame(0.1 + 0.2, 0.3), isSame(-1000.5000005, -1000.5)]).toEqual([true, true]);
  expect([isSame(1000.500002, 1000.5), isSame(0.0010000001, 0.001)]).toEqual([false, false]);
});

test("an exercise's tolerance replaces that, includes its edge, and reaches into collections", () => {
  expect([9.25, 9.5, 10.5, 10.75].map((n) => isSame(n, 10, 0.5))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(isSame(0.1 + 0.2, 0.3, 0)).toBe(false);
  expect(isSame({ a: [10.5] }, { a: [10] }, 0.5)).toBe(true);
});

test('an infinity or NaN equals only itself', () => {
  const values = [Infinity, -Infinity, Number.NaN, 1];
  for (const [i, actual] of values.entries())
    expect(values.map((value) => isSame(actual, value))).toEqual(values.map((_, j) => i === j));
});

test('a bigint equals the same number of either type, and no neighbour', () => {
  expect([isSame(3n, 3), isSame(3, 3n), isSame(3n, 3n)]).toEqual([true, true, true]);
  expect([isSame(2n, 3), isSame(4n, 3), isSame(2n ** 53n + 1n, 2 ** 53)]).not.toContain(true);
});

test('no value is converted to another type', () => {
  const values = [0, 1, '', '1', false, true, null, [], [1], {}, { 0: 1 }, { 0: 1, length: 1 }];
  for (const [i, actual] of values.entries())
    expect(values.map((value) => isSame(actual, structuredClone(value)))).toEqual(
      values.map((_, j) => i === j),
    );
});

test('a list needs every item, in order, and no more', () => {
  expect(isSame([1, [2, 3]], [1, [2, 3]])).toBe(true);
  for (const actual of [[1], [1, 3], [2, 1], [1, 2, 3]]) expect(isSame(actual, [1, 2])).toBe(false);
});

test('a record needs every key, in any order, and no more', () => {
  expect(isSame({ b: 2, a: 1 }, { a: 1, b: 2 })).toBe(true);
  for (const actual of [{ a: 1 }, { a: 1, b: 3 }, { a: 1, c: 2 }, { a: 1, b: 2, c: 3 }])
    expect(isSame(actual, { a: 1, b: 2 })).toBe(false);
  expect(isSame({ a: 1 }, JSON.parse('{ "__proto__": {} }'))).toBe(false);
});

test('any index of a run is right, and nothing that only resembles one', () => {
  const isRight = (value) =>
    isRightAnswer(returned(value), { kind: 'any-index', first: 2, last: 4 });
  expect([1, 2, 2.5, 3, '3', [3], 4, 5].filter(isRight)).toEqual([2, 3, 4]);
});

test('any of the listed indices is right', () => {
  const isRight = (value) => isRightAnswer(returned(value), { kind: 'any-of', indices: [1, 3] });
  expect([0, 1, '1', 2, 3].filter(isRight)).toEqual([1, 3]);
});

test('where a string says "absent", any string will do', () => {
  const isRight = (value) => isRightAnswer(returned(value), { kind: 'any-string' });
  expect(['', 'no', -1, null].filter(isRight)).toEqual(['', 'no']);
});

test('where nothing says "absent", only returning nothing will do', () => {
  const endings = [NOTHING, PROMISE, returned(null), threw('no')];
  expect(endings.filter((each) => isRightAnswer(each, { kind: 'undefined' }))).toEqual([NOTHING]);
});

test('a call that returns no value has no right value', () => {
  for (const ending of [NOTHING, threw('no'), halted('steps')])
    expect(isRightAnswer(ending, { kind: 'value', value: undefined })).toBe(false);
});

test('an expected error must be thrown, and contain the expected text', () => {
  const isRight = (ending) => isRightAnswer(ending, { kind: 'throws', message: 'not in' });
  expect([threw('not in'), threw('3 is not in it')].map(isRight)).toEqual([true, true]);
  expect([threw('not'), returned('not in'), NOTHING].map(isRight)).not.toContain(true);
});

test('with no expected text, any throw will do but that of an unknown name', () => {
  const isRight = (ending) => isRightAnswer(ending, { kind: 'throws' });
  const misspelt = {
    ...threw('x is not defined'),
    name: 'ReferenceError',
    accident: 'unknown-name',
  };
  expect([threw('any'), misspelt, returned(-1)].map(isRight)).toEqual([true, false, false]);
});
