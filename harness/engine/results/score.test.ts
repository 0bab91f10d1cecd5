import { describe, expect, test } from 'vitest';
import { storedResults } from '../../dev/testing/stored-results.js';
import { DEFAULT_SCORING, meanScoreOf, scoreOf, slipCredit, slipsIn } from './score.js';

const [PASS, SCAN, ESSAY] = storedResults().submissions;
const unloaded = (cause) => ({ ...ESSAY, findings: [{ ...ESSAY.findings[0], cause }] });

test('answers and reads each earn their share, and what does not load earns nothing', () => {
  const scoring = { points: 20, halvingShare: 60 };
  const results = [PASS, SCAN, unloaded('syntax-error')];
  expect(results.map((result) => scoreOf(result, scoring))).toEqual([20, 8, 0]);
});

test.each(['no-solution', 'grader-stopped', 'several-solutions', 'not-in-sandbox-on-load'])(
  '%s gets no mark, rather than a zero',
  (cause) => expect(scoreOf(unloaded(cause))).toBeUndefined(),
);

test('a failure that the clock decided gets no mark', () => {
  expect(scoreOf({ ...SCAN, decidedByTime: true })).toBeUndefined();
});

describe('a slip penalty', () => {
  const scoring = { points: 20, halvingShare: 50, slipPenalty: 15 };
  const fix = { passes: true, kind: 'loop-test', edits: [] };
  const slip = (line, change = {}) => ({
    ...SCAN.findings[0],
    code: 'wrong-answer',
    line,
    columns: { from: 2, to: 4 },
    fix,
    ...change,
  });
  const failing = (...findings) => ({
    ...SCAN,
    checks: { answers: 'fail', halving: 'unknown' },
    findings,
  });
  const midpoint = (...lines) => ({
    ...fix,
    kind: 'midpoint',
    edits: lines.map((before) => ({ before })),
  });

  test.each([
    ['one slip', [slip(3)], 17],
    ['two findings that blame one place', [slip(3), slip(3, { code: 'crashes' })], 17],
    ['two lines', [slip(3), slip(5)], 14],
    ['one line in two files', [slip(3), slip(3, { file: 'other.ts' })], 14],
    ['two places in one line', [slip(3), slip(3, { columns: { from: 9, to: 10 } })], 14],
    ['a slip that only a hint names', [slip(3, { hint: 'X. Line 5 needs a change too.' })], 14],
    [
      'slips that a hint and a finding both name',
      [slip(3, { hint: 'X. Lines 5 and 12 of v2.ts need a change too.' }), slip(5)],
      11,
    ],
    [
      'a hint that names a blamed line of two digits',
      [slip(3, { hint: 'X. Line 12 needs a change too.' }), slip(12)],
      14,
    ],
    [
      'a hint that only quotes those words',
      [slip(3, { hint: 'X. Line 5 needs a change too. Y.' })],
      17,
    ],
    ['a slip with a line but no columns', [slip(3, { columns: undefined })], 17],
    ['more slips than points', [1, 2, 3, 4, 5, 6, 7].map((line) => slip(line)), 0],
    ['no fix', [slip(3, { fix: undefined })], 0],
    ['a fix that does not pass', [slip(3, { fix: { ...fix, passes: false } })], 0],
    ['a fixed note', [slip(3, { fix: undefined }), slip(5, { severity: 'note' })], 0],
    ['a stub', [slip(3, { cause: 'not-started' })], 0],
    [
      'a fix that supplies the search',
      [slip(3), slip(5, { fix: { ...fix, suppliesSearch: true } })],
      0,
    ],
    ['a midpoint where there was none', [slip(3, { fix: midpoint('mid = lo') })], 0],
    ['a midpoint that was wrong', [slip(3, { fix: midpoint('mid = lo + hi / 2') })], 17],
    [
      'a wrong midpoint on two lines',
      [slip(3, { fix: midpoint('sum = hi', 'mid = sum / 2') })],
      17,
    ],
    ['a shift that was wrong', [slip(3, { fix: midpoint('mid = hi >> 1') })], 17],
  ])('gives %s its mark', (_, findings, mark) => {
    expect(scoreOf(failing(...findings), scoring)).toBe(mark);
  });

  test('never lowers a mark, and adds only what the parts lack', () => {
    const scan = { ...SCAN, findings: [slip(3, { code: 'linear-scan' })] };
    expect([scoreOf(scan, scoring), slipCredit(scan, scoring)]).toEqual([17, 7]);
    expect(scoreOf(scan, { ...scoring, slipPenalty: 80 })).toBe(10);
    expect([scoreOf(PASS, scoring), slipsIn(PASS)]).toEqual([20, undefined]);
  });

  test('applies only when it is given, even as 0', () => {
    expect(scoreOf(failing(slip(3)))).toBe(0);
    expect(scoreOf(failing(slip(3)), { ...scoring, slipPenalty: 0 })).toBe(20);
  });
});

test('the mean counts what was not handed in as 0, and waits for what has no mark', () => {
  expect(meanScoreOf([PASS, PASS, unloaded('not-handed-in')])).toBe(66.67);
  expect(meanScoreOf([PASS, ESSAY])).toBeUndefined();
});

test('pass or fail gives everything for passing every exercise, and otherwise nothing', () => {
  const scoring = { ...DEFAULT_SCORING, passFail: true };
  const work = [[PASS], [SCAN], [PASS, SCAN], [ESSAY]];
  expect(work.map((own) => meanScoreOf(own, scoring))).toEqual([100, 0, 0, undefined]);
});
