import { expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { storedResults } from '../../dev/testing/stored-results.js';
import { progressOf } from './compare.js';

const stored = storedResults();
const [PASS, SCAN] = stored.submissions;
const failing = (cause) => ({ ...SCAN, findings: [{ ...SCAN.findings[0], cause }] });
const plain = (name, result) => ({ ...result, name, path: `${name}.ts` });
const canvas = (name, id, result) => ({ ...result, name, id, path: `${name}_${id}_9_a.ts` });
const moodle = (name, id, result) => ({
  ...result,
  name,
  id,
  path: `${name}_${id}_assignsubmission_file/a.ts`,
});
const changes = (then, now) => progressOf(then, now, '').steps.map(({ change }) => change);

test.each([
  [SCAN, PASS, 'now-passes'],
  [PASS, PASS, 'still-passes'],
  [PASS, SCAN, 'slipped'],
  [SCAN, SCAN, 'stuck'],
  [SCAN, { ...failing('for-of'), sources: PASS.sources }, 'other-cause'],
  [SCAN, failing('renamed-cause'), 'stuck'],
  [PASS, failing('grader-stopped'), 'unclear'],
  [SCAN, { ...SCAN, exercise: 'equal-range' }, 'stuck'],
])('change %# is told', (then, now, change) => {
  expect(changes([plain('a', then)], [plain('a', now)])).toEqual([change]);
});

test("Canvas's ids outlast a new name, and tell namesakes apart", () => {
  const then = [canvas('old', '1', SCAN), canvas('twin', '2', PASS)];
  expect(changes(then, [canvas('new', '1', PASS), canvas('twin', '3', SCAN)])).toEqual([
    'now-passes',
    'new',
  ]);
});

test("Moodle's ids change with the assignment, so names count, but never namesakes'", () => {
  const then = [moodle('a', '1', SCAN), moodle('b', '2', PASS), moodle('b', '3', SCAN)];
  expect(changes(then, [moodle('a', '7', PASS), moodle('b', '8', PASS)])).toEqual([
    'now-passes',
    'new',
  ]);
});

test('report --since lists each student once, and two weeks without it get a warning', async () => {
  const week = (...submissions) => JSON.stringify({ ...stored, submissions });
  const cwd = scratch({
    '1.json': week(plain('a', SCAN), plain('b', PASS), plain('c', SCAN), plain('d', PASS)),
    '2.json': week(plain('a', PASS), plain('b', SCAN), plain('c', SCAN)),
  });
  const [since, merged, over] = await Promise.all(
    [
      '2.json --since 1.json -o a.html',
      '1.json 2.json -o b.html',
      '2.json --since 1.json -o 1.json',
    ].map((line) => probemark(['report', ...line.split(' ')], { cwd })),
  );
  expect(since.stdout).toMatchInlineSnapshot(`
    "Since 1.json: now passes 1, slipped 1, stuck on the same cause 1, missing 1.

    Now passes (1):
      a: earlier, linear scan

    Slipped (1):
      b: the window shrinks by one on each probe

    Stuck on the same cause (1):
      c: the window shrinks by one on each probe

    3 submissions: 1 passed, 2 failed.
    Wrote a.html
    "
  `);
  expect(merged.stderr).toContain('2 names have more than one row; to compare two weeks');
  expect(over.stderr).toContain('would overwrite 1.json');
});
