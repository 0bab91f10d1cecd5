import { expect, test } from 'vitest';
import {
  contractOf,
  firstIndices,
  halted,
  returned,
  searchOf,
  threw,
  traceOf,
} from '../dev/testing/traces.js';
import { replay, SearchRun } from './run-searches.js';
import { Detail } from './runner.js';
import { adversarySearches } from './searches/adversary.js';

const times = (count, make) => firstIndices(count).map(make);

/** Answers seven searches at a time with `traceFor`, and notes the detail that each was asked in. */
function runnerOf(traceFor) {
  const details = new Map();
  const run = async (searches, from, detail) => {
    if (from >= searches.length) throw new Error('asked for a search past the last');
    return searches.slice(from, from + 7).map((search) => {
      details.set(search, detail);
      return traceFor(search);
    });
  };
  return { run, details };
}

/** Thirty cases of 15 elements, for which four probes suffice; one short search; thirty long ones. */
function planOf(contract) {
  return {
    canonical: times(30, () => searchOf(contract, 15, 0, { stage: 'canonical' })),
    wider: [
      searchOf(contract, 12, 0, { stage: 'exhaustive' }),
      ...times(30, () => searchOf(contract, 1000, 0, { stage: 'random' })),
    ],
  };
}

/** How many long searches are made after the first `count` cases have read `indices`. */
async function longSearchesAfter(count, indices) {
  const contract = contractOf();
  const plan = planOf(contract);
  const early = plan.canonical.slice(0, count);
  const runner = runnerOf((search) => traceOf(early.includes(search) ? indices : [], returned(0)));
  const judged = await new SearchRun(runner, contract).judgePlan(plan);
  return judged.filter(({ search }) => search.stage === 'random').length;
}

/** How many of 100 searches are made, when each leaves this trace. */
async function searchesMade(trace, { length = 15, contract = contractOf(), isEnough } = {}) {
  const call = { args: [], expected: { kind: 'value', value: 0 } };
  const search = contract.search ? searchOf(contract, length, 0) : call;
  const run = new SearchRun(
    runnerOf(() => trace),
    contract,
    isEnough,
  );
  const { length: made } = await run.judge(Array(100).fill(search), Detail.quiet);
  expect(run.hasGivenUp).toBe(made < 100);
  return made;
}

test('a solution that passes makes every search of the plan in order, with logs for the cases', async () => {
  const contract = contractOf();
  const plan = planOf(contract);
  const all = [...plan.canonical, ...plan.wider];
  const runner = runnerOf(() => traceOf([], returned(0)));
  const judged = await new SearchRun(runner, contract).judgePlan(plan);
  expect(judged.map(({ search }) => all.indexOf(search))).toEqual(firstIndices(61));
  expect([...runner.details.values()]).toEqual([
    ...Array(30).fill(Detail.logs),
    ...Array(31).fill(Detail.quiet),
  ]);
});

test('an exercise with nothing to watch makes all its cases', async () => {
  const canonical = times(10, () => ({ args: [], expected: { kind: 'value', value: 0 } }));
  const run = new SearchRun(
    runnerOf(() => traceOf([], returned(0))),
    { slug: 'sample' },
  );
  expect(await run.judgePlan({ canonical, wider: [] })).toHaveLength(10);
});

test('long searches are thinned after six offences with over twice the probes needed', async () => {
  const scan = (probes) => firstIndices(probes).map((nth) => 14 - nth);
  expect(await longSearchesAfter(6, scan(9))).toBe(2);
  expect(await longSearchesAfter(5, scan(9))).toBe(30);
  expect(await longSearchesAfter(30, scan(8))).toBe(30);
});

test('many probes that break no rule thin nothing', async () => {
  expect(await longSearchesAfter(30, firstIndices(14))).toBe(30);
});

test.each([
  ['gives a wrong answer', returned(9), 100],
  ['throws', threw('no'), 100],
  ['is cut off', { kind: 'cut-off' }, 100],
  ['recurses without end', halted('recursion'), 40],
  ['stalls', halted('stalled'), 34],
  ['uses up its steps', halted('steps'), 3],
  ['runs out of time', halted('time'), 1],
  ['runs out of memory', halted('memory'), 1],
  ['costs its engine', { ...halted('recursion'), isLost: true }, 1],
])('a run in which every search %s ends as %j after %i', async (_, ending, made) => {
  expect(await searchesMade(traceOf([], ending))).toBe(made);
});

test('an endless search counts for more when it could read more', async () => {
  expect(await searchesMade({ ...traceOf([], halted('recursion')), readCount: 30_000 })).toBe(10);
  expect(await searchesMade(traceOf([], halted('stalled')), { length: 9500 })).toBe(8);
  expect(await searchesMade(traceOf([], halted('stalled')), { contract: { slug: 'sample' } })).toBe(
    34,
  );
});

test('a run ends at the first search that its caller says is enough', async () => {
  const isEnough = ({ outcome }) => outcome === 'wrong';
  expect(await searchesMade(traceOf([], returned(9)), { isEnough })).toBe(1);
  expect(await searchesMade(traceOf([], returned(0)), { isEnough })).toBe(100);
});

test("an adversary's search is judged by where the reads left its target", async () => {
  const contract = contractOf({ maxLength: 15 });
  const [search] = adversarySearches(contract);
  const judge = (indices, ending) =>
    replay(
      runnerOf(() => traceOf(indices, ending)),
      contract,
      search,
    );
  expect((await judge([7, 3, 2, 0], returned(1))).outcome).toBe('right');
  expect((await judge([7, 3], returned(0))).outcome).toBe('wrong');
  expect((await judge([3, 9], threw('no'))).search.expected.value).toBe(4);
});

test('a read that found no element does not move the adversary', async () => {
  const contract = contractOf({ maxLength: 15 });
  const trace = { ...traceOf([], returned(99)), reads: [{ index: 2.5, missed: true }] };
  const judged = await replay(
    runnerOf(() => trace),
    contract,
    adversarySearches(contract)[0],
  );
  expect(judged.search.expected.value).toBe(0);
});

test('a replay asks for the line of each read', async () => {
  const contract = contractOf();
  const runner = runnerOf(() => traceOf([], returned(0)));
  await replay(runner, contract, searchOf(contract, 1, 0));
  expect([...runner.details.values()]).toEqual([Detail.stacks]);
});

test('after six wrong answers, short searches are thinned and every long one is still made', async () => {
  const contract = contractOf();
  const plan = planOf(contract);
  const short = searchOf(contract, 20, 0, { stage: 'exhaustive' });
  plan.wider.splice(1, 0, ...times(48, () => ({ ...short })));
  const madeAfter = async (count, ending) => {
    const early = plan.canonical.slice(0, count);
    const runner = runnerOf((search) => traceOf([], early.includes(search) ? ending : returned(0)));
    const judged = await new SearchRun(runner, contract).judgePlan(plan);
    return ['exhaustive', 'random'].map(
      (stage) => judged.filter(({ search }) => search.stage === stage).length,
    );
  };
  expect(await madeAfter(6, returned(3))).toEqual([6, 30]);
  expect(await madeAfter(6, threw('TypeError', 'oops'))).toEqual([6, 30]);
  expect(await madeAfter(5, returned(3))).toEqual([49, 30]);
});
