import { expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { contentsOf, dataText, scratchTrack, uuid } from '../../dev/testing/tracks.js';
import { canonicalDataOf } from '../../engine/spec/canonical-data.js';
import { parseJsonDocument } from '../../engine/spec/json-document.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { validateTrack } from '../validate/validate.js';
import { missingCases } from './missing-cases.js';

const call = (id, n, expected, old) => ({
  uuid: uuid(id),
  description: `case ${id}`,
  property: 'f',
  input: { n },
  expected,
  ...(old && { reimplements: uuid(old) }),
});
const dataOf = (cases) => canonicalDataOf(parseJsonDocument(dataText('own', cases), 'f'));
const compare = (ours, theirs) => missingCases({}, dataOf(ours).cases, dataOf(theirs));
const lacking = (ours, theirs) => compare(ours, theirs).missing.map(({ canonical }) => canonical);
const importing = (cwd, ...flags) =>
  probemark(['case', 'import', 'upstream.json', ...flags], { cwd });

test('the track has a case if it has its uuid or its input', () => {
  const theirs = [call(1, 1, 1), call(12, 2, 2), call(13, 3, 3)];
  expect(lacking([call(1, 1, 1), call(2, 2, 2)], theirs)).toEqual([call(13, 3, 3)]);
});

test('another answer to the same input is pointed out, and not added', () => {
  const { missing, differing } = compare([call(1, 1, 1)], [call(11, 1, 2)]);
  expect([missing, differing.flat().map((each) => each.uuid)]).toEqual([[], [uuid(11), uuid(1)]]);
});

test("a correction is lacking although its input is not, and replaces the track's own case", () => {
  expect(lacking([call(1, 1, 1)], [call(11, 1, 1), call(12, 1, 2, 11)])).toEqual([
    call(12, 1, 2, 1),
  ]);
});

test('a replaced case is not lacking when the track has its replacement', () => {
  expect(lacking([call(1, 2, 2)], [call(11, 1, 1), call(12, 2, 2, 11)])).toEqual([]);
});

test.each([
  ['an exercise', { 'canonical-data/own.json': dataText('own', [call(1, 1, 1)]) }],
  ['a track without the exercise', {}],
])('only --write changes %s, which then lacks nothing', async (_title, files) => {
  const random = { description: 'dice', scenarios: ['random'], cases: [call(4, 4, 'any')] };
  const upstream = dataText('own', [
    call(1, 1, 1),
    call(2, 2, 0),
    { description: 'group', cases: [call(3, 2, 2, 2)] },
    random,
  ]);
  const root = scratchTrack({ ...files, 'upstream.json': upstream });
  const before = contentsOf(root);
  expect(await importing(root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${uuid(3)}  group > case 3`),
  });
  expect(contentsOf(root)).toEqual(before);

  expect((await importing(root, '--write')).status).toBe(0);
  const included = loadExercise({ root }, 'own').cases.map((each) => [each.uuid, each.groups]);
  expect(included).toEqual([
    [uuid(1), []],
    [uuid(3), ['group']],
  ]);
  expect(validateTrack({ root })).toMatchObject({ problems: [], cases: 4 });
  expect((await importing(root)).stdout).toContain('lacks none');
});

test('a file that was copied into the track is mended by the command that validate names', async () => {
  const root = scratchTrack({
    'canonical-data/own.json': dataText('own', [call(1, 1, 1), call(2, 1, 2, 1), call(3, 3, 3)]),
  });
  const [{ message }] = validateTrack({ root }).problems;
  const [, file] = /`probemark case import (.*) --write`/.exec(message);
  expect((await probemark(['case', 'import', file, '--write'], { cwd: root })).status).toBe(0);
  expect(loadExercise({ root }, 'own').cases.map((each) => each.uuid)).toEqual([uuid(2), uuid(3)]);
});

test("a wrong case is named at its own file's line, and nothing is added", async () => {
  const midpoint = (high, expected) => ({
    property: 'midpoint',
    input: { low: 0, high },
    expected,
  });
  const root = scratchTrack(
    { 'upstream.json': dataText('midpoint', [midpoint(20, 10), midpoint(21, 11)]) },
    ['canonical-data/midpoint.json', 'exercises/midpoint'],
  );
  const before = contentsOf(root);
  const { status, stdout } = await importing(root, '--write');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/upstream.json:3:.*right answer is 10/),
  ]);
  expect(contentsOf(root)).toEqual(before);
});
