import { expect, test } from 'vitest';
import { probemark } from '../dev/testing/command.js';
import { scratch } from '../dev/testing/scratch.js';
import { known } from '../dev/testing/solutions.js';

const SEARCH = `function binarySearch(arr, x) {
  let lo = 0, hi = arr.length - 1;
  while (lo <= hi) {
    let mid = Math.floor((lo + hi) / 2);
    if (arr[mid] === x) return mid;
    else if (arr[mid] < x) lo = mid + 1;
    else hi = mid - 1;
  }
  return -1;
}
`;

const grade = (text, ...flags) =>
  probemark(['grade', 'mine.js', ...flags], { cwd: scratch({ 'mine.js': text }) });

test('a search that always claims a match is not taken for one that gives an insert position', async () => {
  const { stdout } = await grade(SEARCH.replace('===', '='), '--format=json');
  const [{ gradedAs, findings }] = JSON.parse(stdout).submissions;
  expect([gradedAs.answer, findings[0].cause, findings[0].fix.edits.length]).toEqual([
    'an index, or -1',
    'assigns-in-test',
    1,
  ]);
});

test('assigning to a constant is named as that', async () => {
  const { stdout } = await grade(SEARCH.replace('let lo', 'const lo'));
  expect(stdout).toContain('`lo` is a `const`');
});

test("a function with another exercise's name is graded as that exercise", async () => {
  const { stdout } = await grade(
    'function firstBadVersion(n, isBad) { let v = 1; while (!isBad(v)) v++; return v; }',
  );
  expect(stdout).toContain('Graded as first-bad-version: firstBadVersion(n, isBad)');
});

test('a predicate that is never called is not called an array', async () => {
  const { stdout } = await grade(
    'export const firstBadVersion = (n, isBad) => (isBad ? 1 : n);',
    '-e',
    'first-bad-version',
  );
  expect(stdout).toContain('it never calls the function that it was given');
});

test('--input takes a call as the verdict prints it', async () => {
  const finder = `${SEARCH}class Finder { constructor(items) { this.items = items; } indexOf(x) { return binarySearch(this.items, x); } }`;
  const { stdout } = await grade(
    finder,
    '--function',
    'indexOf',
    '--input',
    'new Finder([2, 5]).indexOf(5)',
  );
  expect(stdout).toContain('returned 1');
});

test('the note on overflow names the line of the midpoint', async () => {
  const { stdout } = await grade(
    known('binary-search/accepted/signed-shift.ts').replace(/: number(\[\])?/g, ''),
  );
  expect(stdout).toContain('the midpoint goes through `>> 1`');
  expect(stdout).toMatch(/mine\.js:\d+ .*>> 1/);
  expect(stdout).not.toContain('Passed over');
});
