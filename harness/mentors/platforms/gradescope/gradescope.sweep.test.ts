import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { open } from 'yauzl';
import { submit, unpackAutograder } from '../../../dev/testing/autograder.js';
import { probemark, run } from '../../../dev/testing/command.js';
import { DOUBLES, ownTrack } from '../../../dev/testing/own-track.js';
import { SAMPLES } from '../../../dev/testing/platform-samples.js';
import { linkPackages, scratch } from '../../../dev/testing/scratch.js';
import { gradeSource, known } from '../../../dev/testing/solutions.js';
import { pointsFor } from '../../../engine/results/score.js';
import { gradescopeResults } from './gradescope-results.js';

const scoresOf = ({ score, tests }) => [score, ...tests.map((each) => each.score)];

async function build(args, cwd = scratch()) {
  expect((await probemark(['gradescope', ...args], { cwd })).status).toBe(0);
  return join(cwd, 'autograder.zip');
}

/** Links stand in for what setup.sh installs. The install tests run the script itself. */
function setUp(zip) {
  const root = unpackAutograder(zip);
  linkPackages(join(root, 'source'));
  return root;
}

function modesIn(zip) {
  return new Promise((resolve, reject) =>
    open(zip, (error, file) => {
      if (error) return reject(error);
      const modes = {};
      file.on('entry', ({ fileName, externalFileAttributes }) => {
        modes[fileName] = (externalFileAttributes >>> 16).toString(8);
      });
      file.on('end', () => resolve(modes));
    }),
  );
}

describe.skipIf(process.platform === 'win32')('the autograder', () => {
  let zip: string;
  let root: string;
  beforeAll(async () => {
    zip = await build(['binary-search', '--points', '20', '--halving-share', '60']);
    root = setUp(zip);
  });

  test('has two executable scripts and the package at its root', async () => {
    expect(await modesIn(zip)).toMatchObject({
      'setup.sh': '100755',
      run_autograder: '100755',
      'probemark.tgz': '100644',
    });
    expect((await run('bash', ['-n', join(root, 'source/setup.sh')])).status).toBe(0);
  });

  test.each([
    ['passing', [20, 8, 12], /It passes/],
    ['chatty', [20, 8, 12], /It passes/],
    ['linear', [8, 8, 0], /`indexOf`.*binary-search\.ts:5/],
    ['endless', [0, 0, 0], /find\(\[6\], 6\) never ended/],
    ['unparseable', [0, 0, 0], /syntax error/],
  ])('scores the %s solution %j', async (name, scores, words) => {
    const results = await submit(root, { 'binary-search.ts': SAMPLES[name] });
    expect(scoresOf(results)).toEqual(scores);
    expect(JSON.stringify(results)).toMatch(words);
    expect(JSON.stringify(results)).not.toContain(root);
  });

  test.each([
    ['accepted/closed_range.py', [20, 8, 12]],
    ['linear-scan/in_guard.py', [8, 8, 0]],
  ])('scores Python too: %s', async (path, scores) => {
    const results = await submit(root, { 'binary_search.py': known(`binary-search/${path}`) });
    expect(scoresOf(results)).toEqual(scores);
  });

  test('gives credit for a near miss, and holds all feedback until the deadline', async () => {
    const held = { visibility: 'after_due_date' };
    const flags = ['--slip-penalty', '15', '--visibility', held.visibility];
    const strict = setUp(await build(['binary-search', ...flags]));
    const slip = known('binary-search/wrong-answer/stops-early.ts');
    const results = await submit(strict, { 'binary-search.ts': slip }, held);
    expect(scoresOf(results)).toEqual([85, 0, 50, 35]);
    expect((await submit(strict, { 'binary-search.ts': SAMPLES.linear }, held)).score).toBe(50);
  });

  test('runs from source/, and finds a solution under another name in a folder', async () => {
    const files = { 'week 3/mine.ts': SAMPLES.passing };
    expect((await submit(root, files, { script: 'source/run_autograder' })).score).toBe(20);
  });

  test('takes its root from AUTOGRADER_ROOT, and says when no solution came', async () => {
    const options = { script: 'source/run_autograder', env: { AUTOGRADER_ROOT: scratch() } };
    const { score, output } = await submit(root, { 'essay.pdf': '' }, options);
    expect([score, output]).toEqual([0, expect.stringContaining('no solution')]);
  });

  test('writes results that blame itself when it cannot run', async () => {
    const { output } = await submit(unpackAutograder(zip), { 'binary-search.ts': SAMPLES.passing });
    expect(output).toMatch(/tell the course staff/);
  });

  test("carries an exercise from a track of one's own, and gives all for its answers", async () => {
    const own = setUp(await build(['doubler'], ownTrack()));
    expect(scoresOf(await submit(own, { 'doubler.ts': DOUBLES }))).toEqual([100, 100]);
  });
});

describe('the points', () => {
  test.each([
    ['a stub', 'export function find() { throw new Error("todo"); }', [0, 0, 0]],
    ['a constant', 'export const find = () => 0;', [0, 0, 0]],
    ['halving with a wrong answer', known('binary-search/wrong-answer/other-text.ts'), [50, 0, 50]],
    ['a changed array', known('binary-search/changes-input/splices-the-input.ts'), [50, 50, 0]],
  ])('for %s are as stated', async (_, source, scores) => {
    const results = gradescopeResults(await gradeSource(source), { points: 100, halvingShare: 50 });
    expect(scoresOf(results)).toEqual(scores);
  });

  test('add up to the full score when the share does not divide it', () => {
    const checks = { answers: 'pass', budget: 'pass' };
    expect(pointsFor(checks, { points: 1, halvingShare: 33.33 })).toEqual([
      { check: 'answers', points: 0.67 },
      { check: 'budget', points: 0.33 },
    ]);
  });

  test('are refused in one line when they make no sense, and no zip is written', async () => {
    const cwd = scratch();
    const ran = await probemark(['gradescope', 'binary-search', '--halving-share', '101'], { cwd });
    expect([ran.status, ran.stderr]).toEqual([
      2,
      expect.stringMatching(/^probemark: .*0 to 100.*\n$/),
    ]);
    expect(existsSync(join(cwd, 'autograder.zip'))).toBe(false);
  });
});
