import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probemark, vitest } from '../dev/testing/command.js';
import { linkPackages, scratch, writeFiles } from '../dev/testing/scratch.js';
import { packageRoot } from '../package-root.js';

const definition = {
  formatVersion: 1,
  functions: { firstIndex: ['word', 'words'] },
  search: {
    seeks: 'first-match',
    inputs: { array: 'words', target: 'word' },
    missing: { returns: null },
    elements: ['strings'],
    repeats: true,
  },
};
const cases = [
  {
    uuid: '0b0f6a52-4d0e-4c56-9a55-3f1c0a7e9d21',
    description: 'finds the only word',
    property: 'firstIndex',
    input: { word: 'elm', words: ['elm'] },
    expected: 0,
  },
];
const LOWER_BOUND = `export function firstIndex(word, words) {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (words[middle] < word) low = middle + 1;
    else high = middle;
  }
  return low < words.length && words[low] === word ? low : null;
}`;

test('a new exercise, added as data alone, is graded and gets a suite', async () => {
  const cwd = scratch({
    'exercises/first-word/exercise.json': JSON.stringify(definition),
    'canonical-data/first-word.json': JSON.stringify({ exercise: 'first-word', cases }),
    'halves.ts': LOWER_BOUND,
    'any-match.ts': LOWER_BOUND.replace('if (', 'if (words[middle] === word) return middle;\nif ('),
    'scans.ts': LOWER_BOUND.replace('Math.floor((low + high) / 2)', 'low'),
  });
  const files = ['any-match.ts', 'halves.ts', 'scans.ts'];
  const graded = await probemark(['grade', ...files, '-e', 'first-word', '-f', 'json'], { cwd });
  expect(JSON.parse(graded.stdout).submissions).toMatchObject([
    { status: 'fail', findings: [{ code: 'wrong-answer', cause: 'wrong-shortcut' }] },
    { status: 'pass', findings: [] },
    { status: 'fail', findings: [{ code: 'linear-scan' }] },
  ]);

  expect((await probemark(['generate'], { cwd })).status).toBe(0);
  linkPackages(cwd);
  writeFiles(cwd, { 'exercises/first-word/first-word.ts': LOWER_BOUND });
  expect((await vitest([], { cwd })).stdout).toContain('4 passed (4)');
});

test("a track keeps its own budget, though the shipped exercise's admits more", async () => {
  const cwd = join(packageRoot, 'harness/dev/releases/6abf1cb/track');
  const solution = join(packageRoot, 'solutions/equal-range/accepted/checks-neighbours.ts');
  const graded = await probemark(['grade', solution, '-e', 'equal-range', '-f', 'json'], { cwd });
  expect(JSON.parse(graded.stdout).submissions[0].findings).toMatchObject([
    { code: 'too-many-reads' },
  ]);
});
