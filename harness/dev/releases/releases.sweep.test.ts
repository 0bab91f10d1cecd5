// Today's command, held to what each release did. Fields may be added, and explanations may change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { probemark, run, vitest } from '../testing/command.js';
import { writeFiles } from '../testing/scratch.js';
import { releases } from './releases.js';

/** Objects whose keys are a student's own names, and no fields of ours. */
const KEYED_BY_DATA = /\.(variables|savedAs)$/;
/** The columns of the CSV that explain a verdict, or depend on where a failing run stopped. */
const EXPLANATORY = /^(cause|message|line|notes|length|worst_probes|optimal_probes|cut_off)$/;

const textOf = (...path) => readFileSync(join(...path), 'utf8');
const typed = (cwd, { command, folder = '' }) =>
  probemark(command.split(' '), { cwd: join(cwd, folder) });

/** Every field of `value` as a path with its type, such as `.findings[].line: number`. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, `${path}.${KEYED_BY_DATA.test(path) ? '*' : key}`),
  );
}

/** What a later result must still match: all but the words and places that explain it. */
function promisedOf(submission) {
  const {
    findings,
    cases,
    probes,
    searches: _count,
    gradedAs,
    worstSearch: _worst,
    ...facts
  } = submission;
  return {
    ...facts,
    ...(facts.status === 'pass' && { probes }),
    ...(gradedAs && { gradedAs: { function: gradedAs.function } }),
    findings: expect.arrayContaining(
      findings.map(({ code, severity }) => expect.objectContaining({ code, severity })),
    ),
    cases: expect.arrayContaining(
      cases.map(({ message: _, ...each }) => expect.objectContaining(each)),
    ),
  };
}

function failureCodesOf({ findings }) {
  return findings.filter(({ severity }) => severity === 'fail').map(({ code }) => code);
}

describe.each(releases)('release $commit', ({ folder, pins, read, copy }) => {
  test('JSON keeps its verdicts and marks, and each of its fields', async () => {
    const [before, after] = [[], []];
    for (const [file, call] of Object.entries(pins.results)) {
      const { stdout, status } = await typed(folder, call);
      const [then, now] = [read(file), stdout].map((text) => JSON.parse(text));
      expect(status, file).toBe(call.status);
      expect(now, file).toMatchObject({ ...then, submissions: then.submissions.map(promisedOf) });
      expect(now.submissions.map(failureCodesOf)).toEqual(then.submissions.map(failureCodesOf));
      before.push(...fieldsOf(then));
      after.push(...fieldsOf(now));
    }
    const kept = new Set(after);
    expect([...new Set(before)].filter((field) => !kept.has(field))).toEqual([]);
  });

  test('CSV keeps its columns in their places, and its verdicts and marks', async () => {
    const command = pins.results['results.json'].command.replace('json', 'csv');
    const { stdout } = await typed(folder, { command });
    const [then, now] = [read('results.csv'), stdout].map((text) => parse(text, { bom: true }));
    const [titles] = then;
    const factsOf = (row) =>
      titles.flatMap((title, nth) => (EXPLANATORY.test(title) ? [] : row[nth]));
    expect(now[0].slice(0, titles.length)).toEqual(titles);
    expect(now.map(factsOf)).toEqual(then.map(factsOf));
  });

  test.each(Object.entries(pins.results))('its %s makes a report', async (file, { status }) => {
    const cwd = copy();
    expect(await probemark(['report', file, '-o', 'page.html'], { cwd })).toMatchObject({ status });
    expect(textOf(cwd, 'page.html')).toContain('<!doctype html>');
  });

  test.each(pins.commands)('$command ends as it did', async ({ writes, sameAs, ...call }) => {
    const cwd = copy();
    expect(await typed(cwd, call)).toMatchObject({ status: call.status });
    // A row with no mark is left out now, as importing it erased any mark entered since.
    const same = sameAs && read(sameAs).replace(/^.*,\r\n/gm, '');
    if (writes) expect(textOf(cwd, writes)).toEqual(same ?? expect.stringMatching(/\S/));
  });

  test('its track validates, and grades', async () => {
    const cwd = join(copy(), 'track');
    const [{ exercise, solution, status }] = pins.suites;
    expect(await probemark(['validate'], { cwd })).toMatchObject({ status: 0 });
    expect(await probemark(['grade', `../${solution}`, '-e', exercise], { cwd })).toMatchObject({
      status,
    });
  });

  test.each(pins.suites)(
    'its generated suite ends on $solution with status $status',
    async ({ exercise, solution, status }) => {
      const cwd = copy();
      const suite = `track/exercises/${exercise}`;
      writeFiles(cwd, { [`${suite}/${exercise}.ts`]: read(solution) });
      const ran = await vitest([suite], { cwd });
      expect(ran.stdout).toMatch(/Tests .*\d+ passed/);
      expect(ran.status).toBe(status);
    },
  );

  test('its journal is read, and kept when a day is added', async () => {
    const cwd = copy();
    writeFiles(cwd, { [`kata/${pins.kata.mended}`]: read(`kata/${pins.kata.with}`) });
    const { stderr } = await probemark(['kata', 'kata'], { cwd });
    const [then, now] = [folder, cwd].map((root) => textOf(root, 'kata/kata-journal.jsonl'));
    expect(stderr).toBe('');
    expect(now.slice(0, then.length)).toBe(then);
    expect(now.length).toBeGreaterThan(then.length);
  });

  test('a program that uses its API prints the same', async () => {
    const { stdout } = await run(process.execPath, ['program.mjs'], { cwd: copy() });
    expect(stdout).toBe(read('program.txt'));
  });
});
