// `stored/` holds what the first release wrote, and a program written against it. Never regenerate it.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from '../../load/read-results.js';
import { packageRoot } from '../../package-root.js';
import { probemark, run, vitest } from '../testing/command.js';
import { linkPackages, scratch, writeFiles } from '../testing/scratch.js';

const STORED = join(packageRoot, 'harness/dev/releases/6abf1cb');
const stored = (path) => readFileSync(join(STORED, path), 'utf8');
const GRADE = ['grade', 'class', '--exercise', 'binary-search'];

function copy() {
  const cwd = scratch();
  cpSync(STORED, cwd, { recursive: true });
  linkPackages(cwd);
  return cwd;
}

/** Every field of `value` as a path with its type, such as `.findings[].line: number`. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

test('its results open whole, and make a report', async () => {
  expect(readResults(join(STORED, 'results.json'))).toEqual(JSON.parse(stored('results.json')));
  const cwd = copy();
  const { status } = await probemark(['report', 'results.json', '-o', 'page.html'], { cwd });
  expect(status).toBe(1);
  expect(readFileSync(join(cwd, 'page.html'), 'utf8')).toContain('<!doctype html>');
});

test('JSON keeps each of its fields, and its verdicts', async () => {
  const { stdout, status } = await probemark([...GRADE, '--format', 'json'], { cwd: STORED });
  const [then, now] = [stored('results.json'), stdout].map((text) => JSON.parse(text));
  const fields = new Set(fieldsOf(now));
  const verdictsOf = ({ submissions }) =>
    submissions.map(({ name, status, checks, cases, findings }) => ({
      name,
      status,
      checks,
      cases,
      codes: findings.map(({ code }) => code),
    }));
  expect(status).toBe(1);
  expect([...new Set(fieldsOf(then))].filter((field) => !fields.has(field))).toEqual([]);
  expect(verdictsOf(now)).toEqual(verdictsOf(then));
});

test('CSV keeps its columns in their places', async () => {
  const { stdout } = await probemark([...GRADE, '--format', 'csv'], { cwd: STORED });
  const [then, now] = [stored('results.csv'), stdout].map((text) => text.trim().split(/\r?\n/));
  const opening = (row) => row.split(',').slice(0, 5);
  expect(now[0].slice(0, then[0].length)).toBe(then[0]);
  expect(now.map(opening)).toEqual(then.map(opening));
});

test('its track validates, and grades', async () => {
  const cwd = join(copy(), 'track');
  expect(await probemark(['validate'], { cwd })).toMatchObject({ status: 0 });
  const graded = await probemark(['grade', '../class/honest.ts', '-e', 'binary-search'], { cwd });
  expect(graded.status).toBe(0);
});

test.each([
  ['honest', 0],
  ['scans', 1],
])('its generated suite ends on the %s solution with status %i', async (name, status) => {
  const cwd = copy();
  const folder = 'track/exercises/binary-search';
  writeFiles(cwd, { [`${folder}/binary-search.ts`]: stored(`class/${name}.ts`) });
  const ran = await vitest([folder], { cwd });
  expect(ran.stdout).toMatch(/Tests .*\d+ passed/);
  expect(ran.status).toBe(status);
});

test('its journal is read, and kept when a day is added', async () => {
  const cwd = copy();
  writeFiles(cwd, { 'kata/lost-slice-offset.ts': stored('kata/loop.ts') });
  const { stderr } = await probemark(['kata', 'kata'], { cwd });
  const [then, now] = [STORED, cwd].map((root) =>
    readFileSync(join(root, 'kata/kata-journal.jsonl'), 'utf8'),
  );
  expect(stderr).toBe('');
  expect(now.slice(0, then.length)).toBe(then);
  expect(now.length).toBeGreaterThan(then.length);
});

test('a program that uses its API prints the same', async () => {
  const { stdout } = await run(process.execPath, ['program.mjs'], { cwd: copy() });
  expect(stdout).toBe(stored('program.txt'));
});
