import { expect, test } from 'vitest';
import { contractOf, firstIndices, returned, searchOf, traceOf } from '../../dev/testing/traces.js';
import { followWindow, isCentred, isInWindow } from './window.js';

function follow(length, target, indices, { settings, ...query } = {}) {
  const contract = contractOf(settings);
  const search = searchOf(contract, length, target, query);
  return followWindow(contract.search, search.query, traceOf(indices, returned(0)).reads);
}

const kinds = (...args) =>
  follow(...args)
    .reads.map(({ kind }) => kind)
    .join(' ');

test('a probe is centred within one place of the best splits', () => {
  const centred = (lo, hi) =>
    firstIndices(hi + 1)
      .slice(lo)
      .filter((at) => isCentred(at, lo, hi));
  expect(centred(0, 14)).toEqual([6, 7, 8]);
  expect(centred(100, 114)).toEqual([106, 107, 108]);
  expect(centred(100, 113)).toEqual([105, 106, 107, 108]);
  expect(centred(5, 5)).toEqual([5]);
  expect(centred(0, 7)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test('a window includes both of its ends', () => {
  expect(firstIndices(6).filter((index) => isInWindow({ index, lo: 2, hi: 4 }))).toEqual([2, 3, 4]);
});

test('each read is listed with the window that it met, and the side that it found', () => {
  const { reads, lo, hi } = follow(15, 9, [7, 3, 5]);
  expect(reads.map(({ lo, hi, side }) => [lo, hi, side])).toEqual([
    [0, 14, 1],
    [0, 6, -1],
    [4, 6, 1],
  ]);
  expect([lo, hi]).toEqual([4, 4]);
});

test('a repeat and a read of no element are not probes, and leave the window alone', () => {
  const { reads, probes, lo, hi, sawTarget } = follow(15, 9, [7, 7, -1, -1]);
  expect(reads.map(({ kind, side }) => `${kind} ${side}`)).toEqual([
    'centred 1',
    'again 1',
    'no-element 0',
    'no-element 0',
  ]);
  expect([probes.map(({ index }) => index), lo, hi, sawTarget]).toEqual([[7], 0, 6, false]);
});

test('once the target is seen, the window stays and further probes are only counted', () => {
  expect(kinds(15, 14, [7, 2, 12])).toBe('centred counted counted');
  expect(follow(15, 14, [7, 2, 12])).toMatchObject({ lo: 0, hi: 14, sawTarget: true });
});

test('a probe on either side of the window is only counted', () => {
  expect(kinds(63, 81, [31, 47, 31, 30, 48])).toBe('centred centred again counted counted');
});

test('each end may be peeked at once, in either order', () => {
  expect(kinds(1023, 801, [0, 1022, 1])).toBe('peek peek off-centre');
  expect(kinds(1023, 801, [1022, 0, 1021])).toBe('peek peek off-centre');
  expect(kinds(1023, 801, [0, 1, 2])).toBe('peek off-centre off-centre');
  expect(kinds(1023, 801, [1022, 1021, 1020])).toBe('peek off-centre off-centre');
});

test('a centred probe allows another peek at each end', () => {
  expect(kinds(1023, 801, [0, 1022, 511, 1, 510])).toBe('peek peek centred peek peek');
});

test('a probe that is neither centred nor at an end is off-centre, and uses no peek', () => {
  expect(kinds(1023, 801, [100, 101, 1022])).toBe('off-centre peek peek');
});

test('under a budget rule no probe needs to be centred', () => {
  const settings = { reads: { rule: 'budget' } };
  expect(kinds(1023, 801, [100, 101, 561], { settings })).toBe('counted counted counted');
});

test('a probe outside the given bounds is forbidden, and tells nothing', () => {
  const bounds = { low: 10, high: 40 };
  expect(kinds(63, 51, [9, 41, 10, 40], bounds)).toBe('forbidden forbidden peek peek');
  expect(follow(63, 18, [9], bounds)).toMatchObject({ lo: 10, hi: 40, sawTarget: false });
  expect(follow(63, 18, [9], bounds).probes).toHaveLength(1);
});

test('a search that is given a start must probe there first, and then halve', () => {
  expect(kinds(63, 101, [3, 33], { start: 3 })).toBe('start centred');
  expect(kinds(63, 101, [31], { start: 3 })).toBe('off-centre');
});
