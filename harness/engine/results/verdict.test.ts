import { expect, test } from 'vitest';
import { checkOf, failuresOf, isEcho, isNotStarted, notesOf, verdictOf } from './verdict.js';

const NOTE = { code: 'copies-slices', severity: 'note' };
const WRONG = { code: 'wrong-answer', severity: 'fail' };
const SCAN = { code: 'linear-scan', severity: 'fail' };

test('findings are either failures or notes', () => {
  const grading = { findings: [WRONG, NOTE, SCAN] };
  expect([failuresOf(grading), notesOf(grading)]).toEqual([[WRONG, SCAN], [NOTE]]);
});

test("the verdict is the first failure's code, and notes do not count", () => {
  const verdicts = [[], [NOTE], [NOTE, WRONG, SCAN]].map((findings) => verdictOf({ findings }));
  expect(verdicts).toEqual(['accepted', 'accepted', 'wrong-answer']);
});

test.each([
  ['wrong-answer', 'answers', 'answers'],
  ['never-ends', 'answers', 'answers'],
  ['changes-input', 'input', 'input'],
  ['type-error', 'types', 'types'],
  ['linear-scan', 'halving', 'budget'],
  ['off-centre', 'halving', 'budget'],
  ['too-many-reads', 'halving', 'budget'],
])('%s counts against %s, and under a budget rule against %s', (code, ...checks) => {
  expect([checkOf(code, { halving: 'fail' }), checkOf(code, { budget: 'fail' })]).toEqual(checks);
});

test('a solution is not started when its first finding says so', () => {
  const all = [[{ cause: 'not-started' }], [{ cause: 'no-return' }], []];
  expect(all.map((findings) => isNotStarted({ findings }))).toEqual([true, false, false]);
});

test('a failure echoes an earlier one that blames the same expression', () => {
  const at = (file, line, from) => ({ file, line, ...(from && { columns: { from } }) });
  const distinct = [
    at('a', 1),
    at('a', 1),
    at('a', 1, 5),
    at('b', 1, 5),
    at('a', 2, 5),
    at('a', 1, 6),
  ];
  const failures = [...distinct, at('a', 1, 5)];
  expect(failures.filter((each) => isEcho(each, failures))).toEqual([at('a', 1, 5)]);
});
