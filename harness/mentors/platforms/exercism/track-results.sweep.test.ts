import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { probemark } from '../../../dev/testing/command.js';
import { SAMPLES } from '../../../dev/testing/platform-samples.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { gradeSource } from '../../../dev/testing/solutions.js';
import { withChecks } from './track-results.js';

const OWN_TEST = {
  name: 'Binary Search > finds a value',
  status: 'pass',
  test_code: 'x',
  task_id: 1,
};
const PASSED = {
  version: 3,
  status: 'pass',
  message: null,
  tests: [OWN_TEST],
  'test-environment': { a: 1 },
};
const graded = {};
const joined = (theirs, name) => withChecks(theirs, graded[name], '/solution');

beforeAll(async () => {
  for (const name of ['passing', 'linear', 'unparseable'])
    graded[name] = await gradeSource(SAMPLES[name]);
});

test("a scan that passes the track's tests fails the whole, and all else is kept", () => {
  expect(joined(PASSED, 'linear')).toEqual({
    ...PASSED,
    status: 'fail',
    tests: [
      OWN_TEST,
      expect.objectContaining({
        name: 'probemark > gives the right answer every time',
        status: 'pass',
      }),
      expect.objectContaining({ status: 'fail', message: expect.stringContaining('indexOf') }),
      expect.objectContaining({ status: 'pass' }),
    ],
  });
});

test.each(['pass', 'fail'])("an honest search leaves the track's status at %s", (status) => {
  const results = joined({ ...PASSED, status }, 'passing');
  expect(results.status).toBe(status);
  expect(results.tests.map((each) => each.status)).toEqual(Array(4).fill('pass'));
});

test('a second run adds nothing more', () => {
  const once = joined(PASSED, 'linear');
  expect(joined(once, 'linear')).toEqual(once);
});

test('a solution whose reads cannot be watched fails one test, which says why', () => {
  expect(joined(PASSED, 'unparseable')).toMatchObject({
    status: 'fail',
    tests: [OWN_TEST, { status: 'fail', message: expect.stringContaining('syntax error') }],
  });
});

test('results of version 1 stay so, with the failure in their message', () => {
  const theirs = { version: 1, status: 'pass' };
  expect(joined(theirs, 'passing')).toEqual(theirs);
  expect(joined(theirs, 'linear')).toEqual({
    version: 1,
    status: 'fail',
    message: expect.stringContaining('indexOf'),
  });
});

test("when the track's tests nearly fill the file, they and the failure still fit", () => {
  const long = { ...OWN_TEST, test_code: 'x'.repeat(499_000) };
  const results = joined({ ...PASSED, tests: [long] }, 'linear');
  expect(results.tests).toEqual([long, expect.objectContaining({ status: 'fail' })]);
  expect(Buffer.byteLength(`${JSON.stringify(results)}\n`)).toBeLessThanOrEqual(500_000);
});

describe.concurrent('probemark exercism --append', () => {
  async function append(slug, before) {
    const cwd = scratch({
      'solution/binary-search.ts': SAMPLES.linear,
      ...(before && { 'output/results.json': before }),
    });
    const ran = await probemark(['exercism', slug, 'solution/', 'output/', '--append'], { cwd });
    const file = join(cwd, 'output/results.json');
    return { ...ran, after: existsSync(file) ? readFileSync(file, 'utf8') : undefined };
  }

  test('exits 0 on a failure, which it writes', async () => {
    const { status, after } = await append('binary-search', JSON.stringify(PASSED));
    expect([status, JSON.parse(after).status]).toEqual([0, 'fail']);
  });

  test.each([
    ['an unknown exercise', 'two-fer', JSON.stringify(PASSED, null, 2)],
    ['an unknown exercise with no results', 'two-fer', undefined],
    [
      'results with status error',
      'binary-search',
      '{ "version": 2, "status": "error", "message": "no" }',
    ],
  ])('changes nothing for %s, and exits 0', async (_, slug, before) => {
    expect(await append(slug, before)).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
      after: before,
    });
  });

  test.each([undefined, '{ "status": ', '[]'])(
    'exits 2 on the results %s, and leaves them',
    async (before) => {
      const { status, stderr, after } = await append('binary-search', before);
      expect([status, after]).toEqual([2, before]);
      expect(stderr).toMatch(/results\.json.*run that first/);
    },
  );
});
