import { expect, test } from 'vitest';
import { contractOf, firstIndices, returned, searchOf, traceOf } from '../../dev/testing/traces.js';
import { judgeSearch } from './judge-search.js';
import { excessiveMean, passesAll } from './verdict.js';

/** 1,023 elements need ten probes, so the mean may be five. */
const LIMITED = { maxLength: 1023, reads: { rule: 'budget', meanOnEvenValues: 0.5 } };

function judged(contract, stage, probes, answer = 0) {
  const search = searchOf(contract, 1023, 0, { stage });
  return judgeSearch(contract, search, traceOf(firstIndices(probes), returned(answer)));
}

const onEvenValues = (contract, ...counts) =>
  counts.map((count) => judged(contract, 'even', count));

test('one failed search among any number fails the grading', () => {
  const contract = contractOf();
  const [right, wrong] = [0, 1].map((answer) => judged(contract, 'random', 1, answer));
  expect(passesAll(contract, [right, right])).toBe(true);
  expect(passesAll(contract, [right, wrong, right])).toBe(false);
});

test('an exercise that is not a search passes on its answers', () => {
  const right = { search: {}, trace: traceOf([], returned(0)), outcome: 'right' };
  expect(passesAll({}, [right])).toBe(true);
  expect(passesAll({}, [right, { ...right, outcome: 'wrong' }])).toBe(false);
});

test('a mean over the limit fails, though every search passes, and one at the limit does not', () => {
  const contract = contractOf(LIMITED);
  expect(passesAll(contract, onEvenValues(contract, 2, 8))).toBe(true);
  expect(passesAll(contract, onEvenValues(contract, 2, 9))).toBe(false);
  expect(excessiveMean(contract.search, onEvenValues(contract, 2, 9))).toEqual({
    mean: 5.5,
    allowed: 5,
  });
});

test('only the searches of even values count towards the mean', () => {
  const contract = contractOf(LIMITED);
  expect(passesAll(contract, [judged(contract, 'even', 5), judged(contract, 'random', 30)])).toBe(
    true,
  );
  expect(passesAll(contract, [judged(contract, 'even', 6), judged(contract, 'random', 1)])).toBe(
    false,
  );
  expect(passesAll(contract, [judged(contract, 'random', 30)])).toBe(true);
});

test('a search with nothing to watch counts as no probes', () => {
  const contract = contractOf(LIMITED);
  const [watched] = onEvenValues(contract, 12);
  expect(excessiveMean(contract.search, [watched, { ...watched, watched: undefined }]).mean).toBe(
    6,
  );
});

test('an exercise that sets no limit on the mean has none', () => {
  const contract = contractOf({ maxLength: 1023, reads: { rule: 'budget' } });
  expect(passesAll(contract, onEvenValues(contract, 30))).toBe(true);
});
