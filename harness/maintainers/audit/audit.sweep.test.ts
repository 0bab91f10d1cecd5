import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { known } from '../../dev/testing/solutions.js';
import { contentsOf, dataText, scratchTrack } from '../../dev/testing/tracks.js';
import { planFor } from '../../engine/searches/plan.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { validateTrack } from '../validate/validate.js';
import { knownSolutions } from './known-solutions.js';
import { propose } from './proposals.js';
import { screen } from './uncaught-solutions.js';

async function audit(track, slug) {
  const exercise = loadExercise(track, slug);
  const plan = planFor(exercise);
  const solutions = knownSolutions(track, exercise).wrong.map((submission) => ({
    submission,
    isKnownWrong: true,
  }));
  const { caught, uncaughtSolutions } = await screen(solutions, plan, () => {});
  return { caught, uncaughtSolutions, proposals: await propose(exercise, plan, uncaughtSolutions) };
}

/** A shipped exercise with only the cases that `keeps` likes. */
function trackWith(slug, keeps, files, shipped = []) {
  const path = `canonical-data/${slug}.json`;
  const { cases } = JSON.parse(readFileSync(join(shippedTrack.root, path), 'utf8'));
  return scratchTrack({ [path]: dataText(slug, cases.filter(keeps)), ...files }, [
    `exercises/${slug}/exercise.json`,
    ...shipped,
  ]);
}

// The first release's stored program counts the cases of binary-search, so none is added to them.
const LEFT_TO_WIDER_SEARCHES = {
  'binary-search': [
    { array: [2], value: 1 },
    // Python shares the integers from -5 to 256, so `is` fails only outside them.
    { array: [-6, -3, -1], value: -6 },
  ],
};

test.each(slugsOf(shippedTrack))('no gap in the cases of %s is unknown', async (slug) => {
  const { caught, proposals } = await audit(shippedTrack, slug);
  expect(caught).toBeGreaterThan(0);
  expect(proposals.map(({ canonical }) => canonical.input)).toEqual(
    LEFT_TO_WIDER_SEARCHES[slug] ?? [],
  );
});

test('it finds the gap when the empty array is removed, and --write closes it', async () => {
  const solution = 'solutions/binary-search/crashes/rejects-empty.ts';
  const cwd = trackWith('binary-search', ({ input }) => input.array.length > 0, {}, [solution]);
  const before = contentsOf(cwd);
  const found = await probemark(['audit', 'binary-search'], { cwd });
  expect(found.status).toBe(1);
  expect(found.stdout).toMatch(
    /find\(\[\], 1\) should throw.*\n +catches crashes\/rejects-empty.ts/,
  );
  expect(contentsOf(cwd)).toEqual(before);

  expect((await probemark(['audit', 'binary-search', '--write'], { cwd })).status).toBe(0);
  expect(validateTrack({ root: cwd }).problems).toEqual([]);
  expect(await audit({ root: cwd }, 'binary-search')).toMatchObject({
    caught: 1,
    uncaughtSolutions: [],
  });
});

test.each([
  ['huge-array', ({ input }) => Array.isArray(input.array)],
  ['midpoint', ({ input }) => input.high < 10],
])('one case closes the gap in %s when its large cases are removed', async (slug, keeps) => {
  const solutions = ['signed-shift', 'unsigned-shift'].map(
    (name) => `solutions/${slug}/wrong-answer/${name}.ts`,
  );
  const { proposals } = await audit({ root: trackWith(slug, keeps, {}, solutions) }, slug);
  expect(proposals.map(({ catches }) => catches.length)).toEqual([2]);
});

test('it claims no catch that only a long run of calls brings about', async () => {
  const tires = `let calls = 0;\nexport const midpoint = (low, high) => ++calls > 100 ? -1 : Math.floor((low + high) / 2);`;
  const root = trackWith('midpoint', () => true, {
    'solutions/midpoint/wrong-answer/tires.ts': tires,
  });
  expect(await audit({ root }, 'midpoint')).toMatchObject({
    uncaughtSolutions: [{ name: 'wrong-answer/tires.ts' }],
    proposals: [],
  });
});

test("it tells a class's wrong solutions from its right ones", async () => {
  const cwd = trackWith('binary-search', ({ input }) => input.value > 0 || input.array[0] > 0, {
    'class/early-bird.ts': known('binary-search/accepted/half-open.ts'),
    'class/late-night.ts': known('binary-search/wrong-answer/zero-is-falsy.ts'),
    'class/no-export.ts': 'function find() {}',
  });
  const { stdout } = await probemark(['audit', 'binary-search', 'class'], { cwd });
  expect(stdout).toContain(
    'catch 0 of 1 wrong solution.\nNot counted: 1 right, 1 that could not be run.',
  );
  expect(stdout).toMatch(/find\(\[0\], 0\) should return 0\n +catches late-night/);
});

test('where only answers are known, it names the wrong solution that passes, and exits 1', async () => {
  const cwd = scratchTrack({
    'canonical-data/own.json': dataText('own', [
      { property: 'double', input: { n: 2 }, expected: 4 },
    ]),
    'solutions/own/wrong-answer/square.ts': 'export const double = (n) => n * n;',
  });
  const { status, stdout } = await probemark(['audit', 'own'], { cwd });
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/filed as wrong, yet pass[\s\S]*wrong-answer\/square.ts/),
  ]);
});
