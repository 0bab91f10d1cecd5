import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probemark } from '../dev/testing/command.js';
import { writeFiles } from '../dev/testing/scratch.js';
import { scratchTrack } from '../dev/testing/tracks.js';
import { packageRoot } from '../package-root.js';
import { validateTrack } from './validate/validate.js';

const read = (path) => readFileSync(join(packageRoot, path), 'utf8');
const page = read('docs/maintainers.md');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

/** Without what changes from run to run, or as the track grows. */
const steady = (text) =>
  text
    .replaceAll('\\', '/')
    .replace(/[\da-f-]{36}|\d+ cases catch.*\n(Not counted.*\n)?|of \d+ known.*|:\d+:\d+:/g, '…');

/** Runs the page's `case add` for that exercise. */
function addCaseOf(slug, cwd) {
  const command = new RegExp(`add ${slug} --description "(.*)" .\n *--input '(.*)'`);
  const [, description, input] = command.exec(page);
  return probemark(['case', 'add', slug, '--description', description, '--input', input], { cwd });
}

test("the page's sample of case add is what it prints", async () => {
  const cwd = scratchTrack({}, [
    'canonical-data/last-below.json',
    'exercises/last-below',
    'solutions/last-below/wrong-answer/returns-low.ts',
  ]);
  const { stdout } = await addCaseOf('last-below', cwd);
  expect(steady(stdout)).toBe(steady(blocks('text')[0]));
});

test("the page's samples of audit and validate are what they print", async () => {
  const path = 'canonical-data/binary-search.json';
  const data = JSON.parse(read(path));
  const cwd = scratchTrack(
    {
      [path]: JSON.stringify({
        ...data,
        cases: data.cases.filter(({ input }) => input.array.length > 0),
      }),
    },
    [
      'exercises/binary-search/exercise.json',
      'solutions/binary-search/crashes/rejects-empty.ts',
      'solutions/binary-search/wrong-answer/ten-tries.ts',
    ],
  );
  expect(steady((await probemark(['audit', 'binary-search'], { cwd })).stdout)).toBe(
    steady(blocks('text')[1]),
  );
  writeFiles(cwd, {
    [path]: read(path).replace('"expected": 3', '"expected": 4').replace('[1, 2]', '[2, 1]'),
  });
  expect(steady((await probemark(['validate'], { cwd })).stdout)).toBe(steady(blocks('text')[2]));
});

test("the page's new exercise gets its canonical data from its first case", async () => {
  const cwd = scratchTrack({ 'exercises/first-index/exercise.json': blocks('json')[0] });
  expect((await addCaseOf('first-index', cwd)).stdout).toContain('should return 1');
  expect(validateTrack({ root: cwd })).toEqual({ files: 1, cases: 1, problems: [], warnings: [] });
});

test("the page's search for an answer is graded from data alone", async () => {
  const halves = `export function leastCapacity(low, high, suffices) {
    let least = null;
    while (low <= high) {
      const middle = Math.floor((low + high) / 2);
      if (suffices(middle)) [least, high] = [middle, middle - 1];
      else low = middle + 1;
    }
    return least;
  }`;
  const cwd = scratchTrack({
    'exercises/least-capacity/exercise.json': blocks('json')[1],
    'a.js': halves,
    'b.js': halves.replace('Math.floor((low + high) / 2)', 'low'),
    'c.js': halves.replace('null', 'high'),
  });
  expect((await addCaseOf('least-capacity', cwd)).stdout).toContain(
    'leastCapacity(10, 55, (n) => n >= 15) should return 15',
  );
  const graded = await probemark(
    ['grade', 'a.js', 'b.js', 'c.js', '-e', 'least-capacity', '-f', 'json'],
    { cwd },
  );
  const codes = JSON.parse(graded.stdout).submissions.map(({ findings }) =>
    findings.map(({ code }) => code),
  );
  expect(codes).toEqual([[], ['linear-scan'], ['wrong-answer']]);
});
