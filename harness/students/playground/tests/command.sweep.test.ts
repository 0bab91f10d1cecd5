import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { probemark } from '../../../dev/testing/command.js';
import { ownTrack } from '../../../dev/testing/own-track.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { known } from '../../../dev/testing/solutions.js';
import { contentsOf, scratchTrack } from '../../../dev/testing/tracks.js';
import { shippedTrack, slugsOf } from '../../../load/track/track.js';
import { carriedPackage } from '../../workspace/carried.js';
import { gatherTasks } from '../gather.js';
import { renderPlayground } from '../html.js';

const SHIPPED = ['canonical-data/binary-search.json', 'exercises/binary-search'];
const STUB = 'exercises/binary-search/binary-search.ts';

async function written(args) {
  const cwd = scratch();
  const { stdout } = await probemark(['playground', ...args, '-o', 'page.html'], { cwd });
  const html = readFileSync(join(cwd, 'page.html'), 'utf8');
  const packed = [...html.matchAll(/<script id="(\w+)"[^>]*>([^<]*)/g)];
  const part = (name) =>
    gunzipSync(Buffer.from(packed.find(([, id]) => id === name)[2], 'base64')).toString();
  const { tasks, offersFixes } = JSON.parse(part('contents'));
  return {
    stdout,
    html,
    tasks,
    parts: packed.map(([, id]) => id),
    worker: part('worker'),
    offersFixes,
    slugs: tasks.flatMap(({ exercise, asWritten }) => (asWritten ? [] : exercise.slug)),
  };
}

test("holds all of the track's exercises, in at most 8 MB", async () => {
  const { html, slugs, offersFixes } = await written([]);
  expect([slugs[0], offersFixes]).toEqual(['binary-search', true]);
  expect(slugs.toSorted()).toEqual(slugsOf(shippedTrack));
  expect(Buffer.byteLength(html)).toBeLessThanOrEqual(8_000_000);
});

test('holds one language, and nothing that runs the other', async () => {
  const [javascript, python] = [await written([]), await written(['--language', 'python'])];
  expect(Buffer.byteLength(python.html)).toBeLessThanOrEqual(14_000_000);
  expect(python.slugs).toEqual(javascript.slugs);
  expect(python.parts).toEqual(['contents', 'worker', 'cpython', 'snapshot']);
  expect(javascript.parts).toEqual(['contents', 'worker', 'guest', 'quickjs', 'esbuild']);
  const runtimesIn = ({ worker }) =>
    ['QTS_', 'ignored-bare-import', 'PyErr_'].filter((sign) => worker.includes(sign));
  expect([javascript, python].map(runtimesIn)).toEqual([
    ['QTS_', 'ignored-bare-import'],
    ['PyErr_'],
  ]);
  for (const { instructions } of [...javascript.tasks, ...python.tasks])
    expect(instructions).not.toMatch(/npm |test file|\{\{/);
});

test('holds the exercises that are named, in their order', async () => {
  const page = await written(['midpoint', 'binary-search', 'midpoint', '--no-fixes']);
  expect([page.slugs, page.offersFixes]).toEqual([['midpoint', 'binary-search'], false]);
  expect(page.stdout).toMatch(/^Wrote page.html \(2 exercises, no fixes, \d\.\d MB\)/);
});

test.each([
  [['binary-serch', '-o', 'page.html'], 'did you mean binary-search?'],
  [['-o', 'notes.md'], 'ends in .html'],
  [['--language', 'java', '-o', 'page.html'], 'python'],
  [[], '--output'],
])('%j is refused, and nothing is written', async (args, advice) => {
  const cwd = scratch({ 'notes.md': 'mine' });
  const { status, stderr } = await probemark(['playground', ...args], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
  expect(Object.values(contentsOf(cwd))).toEqual(['mine']);
});

test('a stub in which the exercise was solved is left out', async () => {
  const root = scratchTrack({ [STUB]: known('binary-search/accepted/closed-range.ts') }, SHIPPED);
  const remarks = [];
  const tasks = await gatherTasks({ root }, [], (text) => remarks.push(text));
  expect(JSON.stringify(tasks)).not.toContain('while (');
  expect(remarks).toEqual([expect.stringContaining('binary-search.ts solves the exercise')]);
});

test("a track's own stub keeps its comments and layout in JavaScript", async () => {
  const stub = (types) =>
    `// Begin here.\n\nexport function find(array${types}) {\n  let low = 0;\n\n  // Loop.\n  return low;\n}\n`;
  const root = scratchTrack({ [STUB]: stub(': number[]') }, SHIPPED);
  const [{ stubs }] = await gatherTasks({ root }, [], () => {});
  expect(stubs).toEqual({ ts: stub(': number[]'), js: stub('') });
});

test('an exercise that is canonical data alone gets instructions and a stub', async () => {
  const [task] = await gatherTasks({ root: ownTrack() }, [], () => {});
  expect(task.instructions).toContain('`double(n)`');
  expect(task.stubs.js).toContain('export function double(n) {');
  expect(task.sampleInput).toBeUndefined();
});

test('a page that would be too large is refused', () => {
  const noise = randomBytes(2e6).toString('base64');
  expect(() =>
    renderPlayground({ language: 'javascript', tasks: [{ instructions: noise }] }),
  ).toThrow('name fewer');
});

test("a workspace's copy of probemark does not carry the playground", () => {
  const tar = gunzipSync(carriedPackage()).toString('latin1');
  expect(tar).toContain('package/dist/cli.js\0');
  expect(tar).not.toContain('\0package/dist/playground/');
});
