import { expect, test } from 'vitest';
import { storedResults } from '../../dev/testing/stored-results.js';
import { scoreOf } from './score.js';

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
