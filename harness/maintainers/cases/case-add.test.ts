import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { contentsOf, dataText, scratchTrack, uuid } from '../../dev/testing/tracks.js';
import { loadExercise, readExercise } from '../../load/track/load-exercise.js';
import { shippedTrack } from '../../load/track/track.js';
import { isSuiteStale } from '../../suite/generate.js';
import { validateTrack } from '../validate/validate.js';
import { planAdditions, writeChange } from './change.js';
import { newCase } from './new-case.js';

const LAST_BELOW = ['canonical-data/last-below.json', 'exercises/last-below'];
const DOUBLE = {
  'canonical-data/own.json': dataText('own', [
    { property: 'double', input: { n: 0 }, expected: 0 },
  ]),
  'solutions/own/accepted/sum.ts': 'export const double = (n) => n + n;',
  'solutions/own/wrong-answer/square.ts': 'export const double = (n) => n * n;',
  'solutions/own/wrong-answer/one.ts': 'export const double = () => 1;',
  'solutions/own/wrong-answer/six.ts': 'export const double = () => 6;',
};

function caseFor(track, slug, request) {
  const { exercise, data } = readExercise(track, slug);
  return newCase(exercise, data.cases, { description: 'new', ...request });
}

const add = (cwd, slug, ...flags) =>
  probemark(['case', 'add', slug, '--description', 'new', ...flags], { cwd });

test.each([
  ['binary-search', '{"array": [5, 7], "value": 6}', { error: 'Value not in array' }],
  ['insertion-point', '{"array": ["a", "c"], "key": "b"}', -2],
  ['equal-range', '{"array": [1, 2, 2], "value": 2}', [1, 3]],
  [
    'huge-array',
    '{"array": {"length": 4000000000, "first": 1, "step": 1}, "value": 4e9}',
    3999999999,
  ],
  ['midpoint', '{"low": 4, "high": 9}', 6],
])('the answer of %s for %s is worked out', (slug, input, expected) => {
  expect(caseFor(shippedTrack, slug, { input }).expected).toEqual(expected);
});

test.each([
  [{ input: '{"array": [2, 1], "value": 1}' }, /not sorted/],
  [{ input: '{"value": 6, "array": [6]}' }, /"finds the only element" has this input already/],
  [{ input: '{array: []}' }, /--input, column 2/],
  [{ input: '[1]' }, /must be an object .*"array": …, "value": …/],
  [{ input: 'absent.json' }, /cannot read absent.json/],
  [{ input: '{"array": [9], "value": 9}', expected: '1' }, /the right answer is 0/],
  [{ input: '{"array": [9], "value": 9}', property: 'seek' }, /no function "seek"/],
  [{ input: '{}', reimplements: uuid(1) }, /names no case/],
  [{ input: '{}', description: ' ' }, /must not be empty/],
])('%j is refused', (request, message) => {
  expect(() => caseFor(shippedTrack, 'binary-search', request)).toThrow(message);
});

test('an exercise graded on answers needs --expected, which is never rounded', () => {
  const track = { root: scratchTrack(DOUBLE) };
  const input = join(scratch({ 'n.json': '{ "n": 9007199254740993 }' }), 'n.json');
  expect(() => caseFor(track, 'own', { input })).toThrow(/add --expected/);
  expect(caseFor(track, 'own', { input, expected: '18014398509481986' })).toMatchObject({
    input: { n: 9007199254740993n },
    expected: 18014398509481986n,
  });
});

test('a replacement retires the old case, only adds lines, and leaves the track valid and fresh', async () => {
  const root = scratchTrack({}, LAST_BELOW);
  const old = loadExercise({ root }, 'last-below').cases[0].uuid;
  const linesOf = (file) => readFileSync(join(root, file), 'utf8').split('\n');
  const before = [LAST_BELOW[0], 'exercises/last-below/tests.toml'].map((file) => [
    file,
    linesOf(file),
  ]);

  const ran = await add(
    root,
    'last-below',
    '--input',
    '{"array": [1], "limit": 2}',
    '--reimplements',
    old,
  );
  expect(ran).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('lastBelow([1], 2) should return 0'),
  });
  const exercise = loadExercise({ root }, 'last-below');
  expect(exercise.cases[0]).toMatchObject({ description: 'new', reimplements: old, expected: 0 });
  expect(validateTrack({ root }).problems).toEqual([]);
  expect(isSuiteStale({ root }, exercise)).toBe(false);
  for (const [file, lines] of before) {
    for (const line of linesOf(file)) if (line === lines[0]) lines.shift();
    expect(lines).toEqual([]);
  }
});

test('it names the known solutions that the case catches, and those that only it does', async () => {
  const { stdout } = await add(
    scratchTrack(DOUBLE),
    'own',
    '--input',
    '{"n": 3}',
    '--expected',
    '6',
  );
  expect(stdout).toContain(
    'It catches 2 of 3 known wrong solutions:\n  wrong-answer/square.ts (no other case does)\n  wrong-answer/one.ts\n\n',
  );
});

test('a case for a function that no other case calls says so, in case it is a slip', async () => {
  const cwd = scratchTrack({ 'canonical-data/own.json': DOUBLE['canonical-data/own.json'] });
  const { stdout } = await add(cwd, 'own', '--input={}', '--expected=1', '--property=duoble');
  expect(stdout).toContain('No other case calls duoble');
});

test('a case that an accepted solution fails is refused, and changes no file', async () => {
  const root = scratchTrack(DOUBLE);
  const before = contentsOf(root);
  const { status, stderr } = await add(root, 'own', '--input', '{"n": 3}', '--expected', '7');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^probemark: .*sum\.ts would fail: double\(3\) should return 7.*\n$/);
  expect(contentsOf(root)).toEqual(before);
});

test('when one file cannot be written, the others are put back', async () => {
  const track = { root: scratchTrack({ ...DOUBLE, blocked: '' }) };
  const before = contentsOf(track.root);
  const canonical = caseFor(track, 'own', { input: '{"n": 1}', expected: '2' });
  const change = planAdditions(track, 'own', readExercise(track, 'own').data.cases, [
    { canonical },
  ]);
  change.files.set(join(track.root, 'blocked/last'), '');
  await expect(writeChange(change)).rejects.toThrow(/cannot write/);
  expect(contentsOf(track.root)).toEqual(before);
});

test('outside a track it refuses to change the installed exercises', async () => {
  const { status, stderr } = await add(scratch(), 'midpoint', '--input', '{}');
  expect([status, stderr]).toEqual([2, expect.stringContaining('in no track')]);
});
