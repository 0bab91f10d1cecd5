import { expect, test } from 'vitest';
import { contractOf, searchOf } from '../../dev/testing/traces.js';
import { adversarySearches, settle } from './adversary.js';
import { Adversary } from './sources/adversary.js';

const SPLIT = { kind: 'split', length: 15, present: true, rotation: 0 };
const ANSWERS = { kind: 'answers', length: 16, low: 1, turnsTo: true };

/** The splits that are still possible after those reads. */
function after(source, ...reads) {
  const adversary = new Adversary(source);
  for (const read of reads) adversary.avoid(read);
  return [adversary.lo, adversary.hi];
}

function settled(reads, answer, settings) {
  const contract = contractOf({ maxLength: 15, ...settings });
  return settle(contract, adversarySearches(contract)[0], reads, answer);
}

test('the adversary keeps the longer side of each read', () => {
  expect(after(SPLIT)).toEqual([0, 14]);
  expect([after(SPLIT, 6), after(SPLIT, 8)]).toEqual([
    [7, 14],
    [0, 7],
  ]);
  expect([after(SPLIT, 6, 10), after(SPLIT, 6, 11)]).toEqual([
    [11, 14],
    [7, 10],
  ]);
  expect([after(SPLIT, 0), after(SPLIT, 14)]).toEqual([
    [1, 14],
    [0, 13],
  ]);
});

test('a tie goes left for a present target, and right for an absent one', () => {
  expect(after(SPLIT, 3, 9)).toEqual([4, 8]);
  expect(after({ ...SPLIT, present: false }, 3, 9)).toEqual([10, 14]);
});

test('it keeps the longer side for an absent target too', () => {
  expect(after({ ...SPLIT, present: false }, 8)).toEqual([0, 7]);
});

test('a read of what is already ruled out changes nothing', () => {
  expect(after(SPLIT, 3, 9, 1, 12)).toEqual([4, 8]);
});

test('the last candidate is a present target, and gives way to an absent one', () => {
  expect(after(SPLIT, 7, 3, 1, 0)).toEqual([0, 0]);
  expect(after({ ...SPLIT, present: false }, 7, 11, 13, 14)).toEqual([15, 14]);
});

test('reads of a rotated array count from its smallest element', () => {
  expect([after({ ...SPLIT, rotation: 5 }, 1), after({ ...SPLIT, rotation: 5 }, 12)]).toEqual([
    [7, 14],
    [3, 14],
  ]);
});

test('a predicate stays true for at least one number', () => {
  expect([after(ANSWERS), after({ ...ANSWERS, turnsTo: false })]).toEqual([
    [1, 15],
    [2, 16],
  ]);
  expect(after(ANSWERS, 8, 4, 2, 1)).toEqual([1, 1]);
});

test('it hides a target at each landmark length, and hides none at 1,024 and the longest', () => {
  const described = (maxLength) =>
    adversarySearches(contractOf({ maxLength })).map(
      ({ stage, query: { array } }) => `${stage} ${array.length} ${array.present}`,
    );
  expect(described(2000)).toEqual([
    ...[63, 127, 255, 511, 1023, 2000].map((length) => `adversary ${length} true`),
    ...[1024, 2000].map((length) => `adversary ${length} false`),
  ]);
  expect(described(50)).toEqual(['adversary 50 true', 'adversary 50 false', 'adversary 50 false']);
});

test('a run settles into a fixed search, whose answer agrees with every read', () => {
  expect(settled([7, 3, 2, 0], 1)).toMatchObject({
    stage: 'adversary',
    expected: { value: 1 },
    query: { array: { split: 1, adversary: false } },
  });
});

test('an answer that the reads had not yet proved is made wrong', () => {
  expect([4, 6, 8, undefined].map((guess) => settled([3, 9], guess).expected.value)).toEqual([
    8, 4, 4, 4,
  ]);
});

test('an absent target settles past the last read, whatever the answer', () => {
  const contract = contractOf({ maxLength: 15, missing: 'insertion-point' });
  const absent = adversarySearches(contract).at(-1);
  expect(settle(contract, absent, [7, 11, 13, 14], -16).expected.value).toBe(-16);
});

test('a run that ends without an answer settles at the lowest split', () => {
  const contract = contractOf({ maxLength: 15, missing: { throws: 'absent' } });
  const absent = adversarySearches(contract).at(-1);
  expect(settle(contract, absent, [7], undefined).query.array.split).toBe(8);
});

test('a search without an adversary is settled already', () => {
  const contract = contractOf();
  for (const search of [searchOf(contract, 15, 4), settled([3, 9], 0), { args: [] }])
    expect(settle(contract, search, [7], 2)).toBe(search);
});
