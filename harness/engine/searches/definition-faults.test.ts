import { expect, test } from 'vitest';
import schema from '../../schemas/exercise.schema.json';
import { definitionFaults } from './definition-faults.js';
import { KINDS } from './kinds.js';

function faultsOf(seeks, roles, settings = {}, formatVersion = 2) {
  const inputs = Object.fromEntries(roles.map((role) => [role, role]));
  const faults = definitionFaults({
    formatVersion,
    functions: { f: roles },
    search: { seeks, inputs, ...settings },
  });
  return faults.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

test('the schema lists every kind and every role, and no other', () => {
  const { seeks, inputs } = schema.properties.search.properties;
  expect(seeks.enum).toEqual(Object.keys(KINDS));
  const roles = Object.values(KINDS).flatMap((kind) => kind.roles.flat());
  expect(new Set(Object.keys(inputs.properties))).toEqual(new Set(roles));
});

test.each(Object.entries(KINDS))('%s takes each of its sets of roles', (seeks, kind) => {
  expect(kind.roles.flatMap((roles) => faultsOf(seeks, roles, {}, kind.since))).toEqual([]);
});

test('a kind that the first release lacks needs the second format', () => {
  expect(faultsOf('peak', ['array'], {}, 1)).toEqual([
    expect.stringMatching(/^formatVersion: .*needs "formatVersion": 2/),
  ]);
});

test('what the third format adds is refused in the second', () => {
  const message = expect.stringMatching(/needs "formatVersion": 3/);
  expect(faultsOf('rotated-minimum', ['array'])).toEqual([message]);
  for (const added of [{ level: 'First' }, { knownAs: {} }]) {
    expect(definitionFaults({ formatVersion: 2, ...added })).toMatchObject([{ message }]);
    expect(definitionFaults({ formatVersion: 3, ...added })).toEqual([]);
  }
});

test.each([
  ['match', ['array'], {}, /the role "target" has no input key/],
  ['match', ['array', 'target', 'low'], {}, /the role "high" has no input key/],
  [
    'match',
    ['array', 'target', 'low', 'high', 'start'],
    {},
    /"start" cannot be combined with "low" and "high"/,
  ],
  ['match', ['array', 'target'], { missing: 'never' }, /^search.missing: "never" does not go/],
  ['midpoint', ['low', 'high', 'array'], {}, /has no role "array"/],
  ['first-true', ['predicate'], {}, /the role "count" has no input key/],
  [
    'first-true',
    ['low', 'high', 'count', 'predicate'],
    {},
    /"count" cannot be combined with "low" and "high"/,
  ],
  ['first-true', ['count', 'predicate'], { missing: 'insertion-point' }, /does not go/],
  [
    'insert-position',
    ['array', 'target'],
    { missing: { returns: -1 } },
    /^search.missing: .*remove it/,
  ],
  ['rotated-match', ['array', 'target'], { repeats: true }, /^search.repeats: /],
  [
    'rotated-match',
    ['array', 'target'],
    { reads: { rule: 'halving' } },
    /^search.reads.rule: .*use "budget"/,
  ],
  ['peak', ['array', 'target'], {}, /has no role "target"/],
  [
    'peak',
    ['array'],
    { reads: { rule: 'budget', meanOnEvenValues: 1 } },
    /"meanOnEvenValues" does not go/,
  ],
])('%s of %j with %j is refused', (seeks, roles, settings, words) => {
  expect(faultsOf(seeks, roles, settings)).toEqual([expect.stringMatching(words)]);
});
