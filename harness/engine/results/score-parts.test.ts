// The points for answers and for reads, and who gets no mark at all.
import { expect, test } from 'vitest';
import { isNotHandedIn, meanScoreOf, partEarned, pointsFor, scoreOf } from './score.js';

const SCORING = { points: 20, halvingShare: 60 };
const SOUND = { answers: 'pass', halving: 'pass', input: 'pass' };
const PASS = { status: 'pass', searches: 1379, checks: SOUND, findings: [] };

function failing(checks, code, cause) {
  const findings = [{ code, cause, severity: 'fail', hint: '' }];
  return { ...PASS, status: 'fail', checks: { ...SOUND, ...checks }, findings };
}

const parts = (grading) => ['answers', 'reads'].map((part) => partEarned(part, grading, SCORING));

test('the points are split between answers and reads, in hundredths that add up', () => {
  expect(pointsFor(SOUND, { points: 10, halvingShare: 33.33 })).toEqual([
    { check: 'answers', points: 6.67 },
    { check: 'halving', points: 3.33 },
  ]);
});

test('by default there are 100 points, half of them for reads', () => {
  expect([scoreOf(PASS), scoreOf(failing({ halving: 'fail' }, 'linear-scan'))]).toEqual([100, 50]);
});

test('a budget stands in for halving, and with neither the answers earn everything', () => {
  expect(parts({ ...PASS, checks: { answers: 'pass', budget: 'pass' } })).toEqual([8, 12]);
  expect(parts({ ...PASS, checks: { answers: 'pass' } })).toEqual([20, 0]);
});

test.each([
  ['wrong answers', { answers: 'fail' }, 'wrong-answer', [0, 12]],
  ['a scan', { halving: 'fail' }, 'linear-scan', [8, 0]],
  ['reads that were never judged', { answers: 'fail', halving: 'unknown' }, 'never-ends', [0, 0]],
  ['a changed array', { input: 'fail' }, 'changes-input', [8, 0]],
  ['a type error', { types: 'fail' }, 'type-error', [8, 12]],
  ['a failure against answers that were right', {}, 'crashes', [0, 12]],
])('%s: with %j and %s, the parts earn %j', (_, checks, code, earned) => {
  expect(parts(failing(checks, code))).toEqual(earned);
  expect(scoreOf(failing(checks, code), SCORING)).toBe(earned[0] + earned[1]);
});

test('a stub earns nothing for reads that it never made, nor does a run with no searches', () => {
  expect(parts(failing({ answers: 'fail' }, 'crashes', 'not-started'))).toEqual([0, 0]);
  expect(parts({ ...PASS, searches: 0 })).toEqual([0, 0]);
});

test.each([
  'no-solution',
  'grader-stopped',
  'several-solutions',
  'unreadable',
  'too-large',
  'not-source',
  'other-language',
  'refused-import',
  'not-in-sandbox',
  'not-in-sandbox-on-load',
  'no-search',
  'no-such-function',
  'unreadable-answer',
])('%s leaves the mark to a person', (cause) => {
  expect(scoreOf(failing({ answers: 'unknown' }, 'does-not-load', cause))).toBeUndefined();
});

test("one failure that may be the grader's is enough to withhold the mark", () => {
  const own = failing({ halving: 'fail' }, 'linear-scan');
  const findings = [
    ...own.findings,
    { code: 'crashes', severity: 'fail', cause: 'not-in-sandbox' },
  ];
  expect(scoreOf({ ...own, findings })).toBeUndefined();
});

test('a pass keeps its mark even if the clock ended a run', () => {
  expect(scoreOf({ ...PASS, decidedByTime: true })).toBe(100);
});

test('an exercise is not handed in when its first finding says so', () => {
  const gradings = [failing({}, 'does-not-load', 'not-handed-in'), failing({}, 'crashes'), PASS];
  expect(gradings.map(isNotHandedIn)).toEqual([true, false, false]);
});

test('several exercises earn the mean of their marks', () => {
  expect(meanScoreOf([PASS, failing({ halving: 'fail' }, 'linear-scan')], SCORING)).toBe(14);
});
