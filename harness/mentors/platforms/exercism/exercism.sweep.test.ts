import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark, run } from '../../../dev/testing/command.js';
import { SAMPLES } from '../../../dev/testing/platform-samples.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { known } from '../../../dev/testing/solutions.js';
import { planFor } from '../../../engine/searches/plan.js';
import { loadExercise } from '../../../load/track/load-exercise.js';
import { shippedTrack } from '../../../load/track/track.js';
import { packageRoot } from '../../../package-root.js';
import { gradeFolder } from '../grade-folder.js';
import { exercismResults } from './exercism-results.js';
import { caseCode } from './test-code.js';

const exercise = loadExercise(shippedTrack, 'binary-search');
const plan = planFor(exercise);
const WRONG = known('binary-search/wrong-answer/other-text.ts');

function checked(json) {
  expect(Buffer.byteLength(json)).toBeLessThanOrEqual(500_000);
  const results = JSON.parse(json);
  const { status, message, tests } = results;
  if (status === 'error') {
    expect(results).toEqual({ version: 2, status, message: expect.any(String) });
    expect(message.length).toBeLessThanOrEqual(65_535);
    return results;
  }
  const failure = tests.find((each) => each.status !== 'pass');
  expect(results).toEqual({ version: 2, status: failure ? 'fail' : 'pass', tests });
  for (const { name, status, message, test_code, output = '', ...others } of tests) {
    expect(others).toEqual({});
    expect(['pass', 'fail', 'error']).toContain(status);
    expect([name, test_code, message].map(Boolean)).toEqual([true, true, status !== 'pass']);
    expect(output.length).toBeLessThanOrEqual(500);
  }
  return { ...results, failure };
}

const resultsIn = (folder) => checked(readFileSync(join(folder, 'results.json'), 'utf8'));

async function resultsOf(source, files = { 'binary-search.ts': source }) {
  const folder = scratch(files);
  const results = exercismResults(await gradeFolder(folder, plan), exercise, folder);
  expect(JSON.stringify(results)).not.toContain(folder);
  return checked(JSON.stringify(results));
}

test("a folder of the Python track gets its tests' code in Python", async () => {
  const { failure, tests } = await resultsOf('', {
    'binary_search.py': known('binary-search/linear-scan/in_guard.py'),
    'binary_search_test.py': 'import unittest\nfrom binary_search import find\n',
  });
  expect(failure.message).toContain('binary_search.py:5');
  const code = tests.map(({ test_code }) => test_code).join('\n');
  expect(code).toContain('self.assertEqual(find([6], 6), 0)');
  expect(code).toContain('with self.assertRaises(ValueError) as err:\n    find([], 1)');
  expect(code).not.toMatch(/\/\/|;|expect/);
});

function trackFolder(file, source) {
  return {
    [file]: source,
    'binary-search.test.ts': "import { it } from '@jest/globals';",
    'binary-search.spec.js': "import { it } from '@jest/globals';",
    'babel.config.cjs': 'module.exports = {};',
    'package.json': '{ "type": "module" }',
    '.meta/proof.ci.ts': SAMPLES.passing,
    '.meta/config.json': JSON.stringify({ files: { solution: [file] } }),
  };
}

describe('the results for Exercism', () => {
  test('pass an honest solution, with the cases in order and then the checks', async () => {
    const { status, tests } = await resultsOf(SAMPLES.passing);
    expect(status).toBe('pass');
    expect(tests.slice(0, -3).map(({ name }) => name)).toEqual(
      exercise.cases.map(({ description }) => description),
    );
    expect(tests[0].test_code).toContain('expect(find([6], 6)).toEqual(0);');
  });

  test('explain a linear scan in full in the first failing test', async () => {
    const { failure } = await resultsOf(SAMPLES.linear);
    expect(failure.message).toMatch(/`indexOf`[\s\S]*probe 1[\s\S]*binary-search\.ts:5/);
  });

  test('fail a solution that passes every case but not the wider searches', async () => {
    const { tests, failure } = await resultsOf(known('binary-search/wrong-answer/ten-tries.ts'));
    expect(tests.indexOf(failure)).toBe(exercise.cases.length);
    expect(failure.message).toMatch(/should[\s\S]*probe 1[\s\S]*binary-search\.ts:\d/);
    expect(failure.test_code).toMatch(/^find\(\[/m);
  });

  test('name the case that never ends', async () => {
    expect((await resultsOf(SAMPLES.endless)).failure).toMatchObject({
      name: 'finds the only element',
      message: expect.stringMatching(/^find\(\[6\], 6\).*never ended/),
    });
  });

  test("cut a chatty solution's output, and say so", async () => {
    const { status, tests } = await resultsOf(SAMPLES.chatty);
    expect(status).toBe('pass');
    expect(tests[0].output).toMatch(/forged.*Output was truncated\. Please limit to 500 chars$/s);
    expect(tests[0].output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
  });

  test.each([
    ['does not parse', SAMPLES.unparseable, /^<solution-dir>\/binary-search\.ts:4.*syntax error/s],
    ['never finishes loading', `${SAMPLES.passing}\nfor (;;);`, /while the file loads/],
  ])('are an error for a file that %s', async (_, source, words) => {
    expect((await resultsOf(source)).message).toMatch(words);
  });

  test('are an error for a folder with no solution', async () => {
    expect((await resultsOf('', { 'notes.txt': '' })).message).toMatch(/no solution/);
  });

  test('have one failure for a stub', async () => {
    const { tests } = await resultsOf('export const find = () => { throw new Error("Remove"); };');
    expect(tests.map(({ message }) => message)).toEqual([expect.stringContaining('not started')]);
  });

  test('stay within 500 KB for any number of cases, and keep the first failure', async () => {
    const grading = await gradeFolder(scratch({ 'binary-search.ts': WRONG }), plan);
    const passed = { ...grading.cases[0], output: '€'.repeat(2000) };
    const failed = { ...passed, description: 'last', status: 'fail', message: '€'.repeat(1e6) };
    const cases = [...Array(2000).fill(passed), failed];
    const many = { ...exercise, cases: cases.map(() => exercise.cases[0]) };
    const results = checked(JSON.stringify(exercismResults({ ...grading, cases }, many, '.')));
    expect(results.failure.name).toBe('last');
    expect(results.tests.length).toBeGreaterThan(100);
  });
});

describe('caseCode', () => {
  test.each([
    ['binary-search', 'expect(() => find([], 1)).toThrow("Value not in array");'],
    ['insertion-point', 'expect(index).toBeLessThanOrEqual(1);'],
    ['comparator-search', 'expect(search([110, 80, 50, 20, 10], 20, compare)).toEqual(3);'],
    ['huge-array', '// array has 4,294,967,295 elements'],
    ['midpoint', 'expect(midpoint(0, 2)).toEqual(1);'],
  ])('writes a case of %s as %s', (slug, code) => {
    const other = loadExercise(shippedTrack, slug);
    expect(other.cases.map((each) => caseCode(other, each)).join('\n')).toContain(code);
  });
});

describe('probemark exercism', () => {
  test.skipIf(process.platform === 'win32')(
    'exits 0 from bin/run.sh for a failing folder of the TypeScript track, and changes nothing in it',
    async () => {
      const [folder, output] = [scratch(trackFolder('binary-search.ts', WRONG)), scratch()];
      const before = readdirSync(folder, { recursive: true });
      const args = ['binary-search', `${folder}/`, `${output}/`];
      const ran = await run(join(packageRoot, 'bin/run.sh'), args, { cwd: output });
      expect(ran).toEqual({ status: 0, stdout: '', stderr: '' });
      expect(resultsIn(output).failure.message).toContain('should throw');
      expect(readdirSync(folder, { recursive: true })).toEqual(before);
    },
  );

  test('grades the file that .meta/config.json names', async () => {
    const folder = scratch({
      ...trackFolder('mine.js', known('binary-search/accepted/default-export.js')),
      'binary-search.ts': SAMPLES.linear,
    });
    const output = join(scratch(), 'not-there-yet');
    expect((await probemark(['exercism', 'binary-search', folder, output])).status).toBe(0);
    expect(resultsIn(output).status).toBe('pass');
  });

  test.each([
    ['binary-serch', '', /did you mean binary-search/],
    ['binary-search', 'absent', /cannot read <solution-dir>: no such/],
  ])('still writes results for a wrong call (%s, %s), and exits 2', async (slug, name, words) => {
    const output = scratch();
    const { status, stderr } = await probemark(['exercism', slug, join(scratch(), name), output]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^probemark: .*\n$/)]);
    expect(resultsIn(output).message).toMatch(words);
  });
});
