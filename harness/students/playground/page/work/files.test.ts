import { expect, test } from 'vitest';
import { openFile, zipOf } from './files.js';

const task = (fileStem) => ({ fileStem, title: fileStem, stubs: { ts: '', js: '' } });
const TASKS = [task('binary-search'), task('last-below')];

function opened(files) {
  const sources = Object.entries(files).map(([file, text]) => ({ file, text }));
  return openFile(new File([zipOf(sources)], 'work.zip'), TASKS, TASKS[0]);
}

test("a zip's files go to their exercises, in any folder and spelling, to be graded again", async () => {
  const files = { 'week 3/LastBelow.js': '// é', 'notes.md': '', '__MACOSX/._last-below.js': '\0' };
  expect(await opened(files)).toEqual([
    { task: TASKS[1], work: { language: 'js', text: '// é', passed: false, isUnchecked: true } },
  ]);
});

test.each([
  [{ 'binary_search.py': 'pass' }, 'has no file for an exercise'],
  [{ 'a/last-below.ts': 'a', 'b/last-below.js': 'b' }, 'has two files for last-below'],
  [{ 'last-below.ts': ' '.repeat(2 ** 20 + 1) }, 'last-below.ts is too large'],
  [{ 'binary-search.ts': 'fine', 'last-below.ts': '%PDF-1.7' }, 'is a PDF'],
])('a zip that cannot be opened whole is refused (%#)', async (files, reason) => {
  expect((await opened(files)).complaint).toContain(reason);
});
