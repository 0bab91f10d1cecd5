// What the judge makes of one call: its outcome, its first offence, and whether it passes.
import { expect, test } from 'vitest';
import {
  contractOf,
  firstIndices,
  halted,
  returned,
  searchOf,
  threw,
  traceOf,
} from '../../dev/testing/traces.js';
import { isWatched, judgeSearch, passes } from './judge-search.js';

const [PRESENT, ABSENT] = [14, 15];
const THROWS = { missing: { throws: 'not in array' } };
const ANSWERS_ONLY = { slug: 'sample', functions: { f: [] } };
const CALL = { stage: 'canonical', name: 'f', args: [], expected: { kind: 'value', value: 7 } };
const CUT_OFF = { kind: 'cut-off' };

/** Of 15 elements, in which `PRESENT` is at index 7. */
function judge(target, ending, { settings, indices = [7], ...query } = {}) {
  const contract = contractOf(settings);
  return judgeSearch(contract, searchOf(contract, 15, target, query), traceOf(indices, ending));
}

const outcome = (...args) => judge(...args).outcome;
const judgeCall = (ending, contract = ANSWERS_ONLY) =>
  judgeSearch(contract, CALL, traceOf([], ending));

test('a right answer after centred probes passes, and a wrong one does not', () => {
  expect([7, 6].map((value) => outcome(PRESENT, returned(value)))).toEqual(['right', 'wrong']);
  expect([7, 6].map((value) => passes(judge(PRESENT, returned(value))))).toEqual([true, false]);
});

test("a call that changes the caller's array fails, though its answer and probes are right", () => {
  const judged = judge(PRESENT, returned(7));
  expect(passes({ ...judged, trace: { ...judged.trace, change: { operation: 'sort' } } })).toBe(
    false,
  );
});

test('a call that runs out of memory crashed, and any other halted call is endless', () => {
  const reasons = ['memory', 'stalled', 'steps', 'recursion', 'time', 'slow'];
  expect(reasons.map((reason) => outcome(PRESENT, halted(reason)))).toEqual([
    'crash',
    ...Array(5).fill('endless'),
  ]);
});

test('a bigint is no index, but may answer an exercise that is not a search', () => {
  expect([outcome(PRESENT, returned(7n)), judgeCall(returned(7n)).outcome]).toEqual([
    'wrong',
    'right',
  ]);
});

test("an exercise's tolerance is applied", () => {
  expect(judgeCall(returned(7.5), { ...ANSWERS_ONLY, tolerance: 1 }).outcome).toBe('right');
});

test('an accidental throw is a crash, even where the target is absent', () => {
  const accident = { ...threw('x is not a function'), name: 'TypeError', accident: 'other' };
  expect(outcome(ABSENT, accident, { settings: THROWS })).toBe('crash');
});

test('a deliberate throw is a wrong answer where it could mean "not found", and else a crash', () => {
  expect(outcome(ABSENT, threw('not in array'), { settings: THROWS })).toBe('right');
  expect(outcome(ABSENT, threw('other'), { settings: THROWS })).toBe('wrong');
  expect(outcome(PRESENT, threw('not in array'), { settings: THROWS })).toBe('wrong');
  expect(outcome(PRESENT, threw('other'), { settings: THROWS })).toBe('crash');
  expect(outcome(ABSENT, threw('other'))).toBe('wrong');
  expect(outcome(PRESENT, threw('undefined'))).toBe('crash');
  expect(outcome(PRESENT, threw('other'), { settings: { missing: 'insertion-point' } })).toBe(
    'crash',
  );
});

test('a call with nothing to watch is judged by its answer alone', () => {
  for (const contract of [ANSWERS_ONLY, contractOf()]) {
    const judged = [returned(7), returned(8), threw('no')].map((each) => judgeCall(each, contract));
    expect(judged.map(({ outcome }) => outcome)).toEqual(['right', 'wrong', 'crash']);
    expect(judged.map(passes)).toEqual([true, false, false]);
    expect(judged.some(isWatched)).toBe(false);
  }
});

test('a watched call carries its budget and the fewest probes that suffice', () => {
  const judged = judge(PRESENT, returned(7));
  expect(isWatched(judged)).toBe(true);
  expect(judged.watched).toMatchObject({ budget: 14, optimal: 4, offence: undefined });
});

test.each([
  ['is off-centre', { indices: [0, 2, 3, 7] }, 2],
  ['is outside the bounds', { indices: [7, 0, 14], low: 1, high: 13 }, 0],
  ['is past the budget', { indices: [7, ...firstIndices(15).reverse()] }, 0],
])('the first probe that %s is the offence, and fails a right answer', (_, options, index) => {
  const judged = judge(PRESENT, returned(7), options);
  expect([judged.outcome, judged.watched.offence.index, passes(judged)]).toEqual([
    'right',
    index,
    false,
  ]);
});

test('a call may use its whole budget', () => {
  expect(passes(judge(PRESENT, returned(7), { indices: [7, ...firstIndices(14)] }))).toBe(true);
});

test('a call that was cut off has no known answer, and offends by its last probe at the latest', () => {
  const judged = judge(ABSENT, CUT_OFF, { indices: [7, 11, 9] });
  expect([judged.outcome, judged.watched.offence.index, passes(judged)]).toEqual([
    'unknown',
    9,
    false,
  ]);
  expect(judge(ABSENT, CUT_OFF, { indices: [3, 9] }).watched.offence.index).toBe(3);
});
