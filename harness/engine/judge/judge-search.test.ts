import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contractOf, returned, searchOf, traceOf } from '../../dev/testing/traces.js';
import { need } from '../searches/need.js';
import { judgeSearch, passes } from './judge-search.js';

const SEEDED = { seed: 7, numRuns: 2000 };
const contract = contractOf();

function judge(length, target, indices) {
  const isPresent = target % 2 === 0 && target >= 0 && target < 2 * length;
  const trace = traceOf(indices, returned(isPresent ? target / 2 : -1));
  return judgeSearch(contract, searchOf(contract, length, target), trace);
}

/** The probes of a right search that reads wherever `pick` says. */
function probesOf(length, target, pick) {
  const probes = [];
  for (let lo = 0, hi = length - 1; lo <= hi; ) {
    const index = pick(lo, hi);
    probes.push(index);
    if (2 * index === target) break;
    if (2 * index < target) lo = index + 1;
    else hi = index - 1;
  }
  return probes;
}

const kindsOf = (judged) => judged.watched.reads.map(({ kind }) => kind);
const searches = fc
  .oneof(
    fc.nat(40),
    fc.nat(99_999),
    fc.nat(2 ** 31 - 1).map((n) => 2 * n + 1),
  )
  .chain((length) => fc.tuple(fc.constant(length), fc.integer({ min: -1, max: 2 * length })));

test('a search that picks at random among the best splits always passes', () => {
  fc.assert(
    fc.property(searches, fc.infiniteStream(fc.nat()), ([length, target], choices) => {
      const probes = probesOf(length, target, (lo, hi) => {
        // A best split leaves no side that needs as many probes as the whole window does.
        const longestSide = 2 ** (need(hi - lo + 1) - 1) - 1;
        const [first, last] = [Math.max(lo, hi - longestSide), Math.min(hi, lo + longestSide)];
        return first + (choices.next().value % (last - first + 1));
      });
      expect(passes(judge(length, target, probes))).toBe(true);
    }),
    SEEDED,
  );
});

test('reading an index again never changes a verdict', () => {
  fc.assert(
    fc.property(searches, fc.constantFrom(2, 3), ([length, target], parts) => {
      const probes = probesOf(length, target, (lo, hi) => lo + Math.floor((hi - lo) / parts));
      const repeated = probes.flatMap((index) => [index, probes[0], index]);
      expect(passes(judge(length, target, repeated))).toBe(passes(judge(length, target, probes)));
    }),
    SEEDED,
  );
});

test('a scan for the last of seven or more elements always fails', () => {
  fc.assert(
    fc.property(fc.integer({ min: 7, max: 300 }), (length) => {
      const target = 2 * (length - 1);
      const scan = probesOf(length, target, (lo) => lo);
      expect(passes(judge(length, target, scan))).toBe(false);
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test('in a window of 15, only indices 6 to 8 are centred, and the ends are peeks', () => {
  const kinds = Array.from({ length: 15 }, (_, index) => kindsOf(judge(15, -1, [index]))[0]);
  const off = Array(5).fill('off-centre');
  expect(kinds).toEqual(['peek', ...off, 'centred', 'centred', 'centred', ...off, 'peek']);
});

test('each end may be peeked at once between two centred probes', () => {
  expect(kindsOf(judge(1023, 801, [0, 1022, 511, 1, 510, 2]))).toEqual([
    ...['peek', 'peek', 'centred'],
    ...['peek', 'peek', 'off-centre'],
  ]);
});

test('probes outside the window are only counted, up to 3 · need(n) + 2 in all', () => {
  const withExtra = (extra) => [511, ...Array.from({ length: extra }, (_, nth) => nth)];
  expect(passes(judge(1023, 1022, withExtra(31)))).toBe(true);
  expect(passes(judge(1023, 1022, withExtra(32)))).toBe(false);
});
