import { expect, test } from 'vitest';
import { dataText, scratchTrack, uuid } from '../../dev/testing/tracks.js';
import { loadExercise } from './load-exercise.js';

const call = (input, expected, rest) => ({ property: 'f', input, expected, ...rest });

function load(cases, files = {}) {
  const root = scratchTrack({ 'canonical-data/own.json': dataText('own', cases), ...files });
  return loadExercise({ root }, 'own');
}

test.each(['own/tests.toml', 'own/.meta/tests.toml', 'practice/own/.meta/tests.toml'])(
  '%s excludes only the cases that say so',
  (file) => {
    const toml = `[${uuid(1)}]\ninclude = true\n[${uuid(2)}]\ninclude = false\n`;
    const cases = [1, 2, 3].map((n) => call({ n }, n));
    const exercise = load(cases, { [`exercises/${file}`]: toml });
    expect(exercise.cases.map((each) => each.uuid)).toEqual([uuid(1), uuid(3)]);
  },
);

test('parameters come in the order of the cases, unless exercise.json gives one', () => {
  const cases = [call({ b: 1 }, 0), call({ a: 1, b: 2 }, 0)];
  expect(load(cases).functions).toEqual({ f: ['b', 'a'] });
  const definition = '{ "formatVersion": 1, "functions": { "f": ["a", "b"], "unused": [] } }';
  expect(load(cases, { 'exercises/own/exercise.json': definition }).functions).toEqual({
    f: ['a', 'b'],
  });
});

test('it does not pick between a case and its replacement, however far removed', () => {
  const cases = [
    call({}, 1),
    call({}, 2, { reimplements: uuid(1) }),
    call({}, 3, { reimplements: uuid(2) }),
  ];
  const toml = `[${uuid(2)}]\ninclude = false\n`;
  expect(() => load(cases, { 'exercises/own/tests.toml': toml })).toThrow(
    new RegExp(`own.json:4:.*both included.*${uuid(1)}`),
  );
});

test('two answers to one call are refused', () => {
  expect(() => load([call({ a: 1, b: 2 }, 1), call({ b: 2, a: 1 }, 2)])).toThrow(
    /own.json:3:.*line 2 makes the same call/,
  );
});

test('a random case is refused by name, unless a tolerance can judge it', () => {
  const dice = { uuid: uuid(1), description: 'rolls', ...call({}, 3.5) };
  const cases = [{ description: 'dice', scenarios: ['random'], cases: [dice] }];
  expect(() => load(cases)).toThrow(/"rolls" has the scenario "random"/);
  const definition = { 'exercises/own/exercise.json': '{ "formatVersion": 1, "tolerance": 0.5 }' };
  expect(load(cases, definition).cases).toHaveLength(1);
});

test('an exercise.json of a newer format is refused for that alone', () => {
  const definition = { 'exercises/own/exercise.json': '{ "novel": 1,\n"formatVersion": 4 }' };
  expect(() => load([call({}, 1)], definition)).toThrow(/json:2:1: .* is 4, .*upgrade probemark$/);
});

test('a misspelt key is one problem, and not a missing key too', () => {
  expect(() => load([{ property: 'f', input: {}, expcted: 1 }])).toThrow(
    /mean "expected"\? The mistake/,
  );
});

test('an exercise with every case excluded is refused', () => {
  const toml = { 'exercises/own/tests.toml': `[${uuid(1)}]\ninclude = false` };
  expect(() => load([call({}, 1)], toml)).toThrow(/excludes every case/);
});
