import { expect, test } from 'vitest';
import { firstIndices } from '../../dev/testing/traces.js';
import { phasesOf } from './phases.js';

/** So many searches of one array. */
function searches(stage, length, count = 1) {
  const array = { length };
  return Array.from({ length: count }, () => ({ stage, query: { array } }));
}

function placesOfFew(wider) {
  return phasesOf({ wider }).few.map((search) => wider.indexOf(search));
}

test.each([
  [
    [0, 12, 13, 5],
    [0, 12],
    [13, 5],
  ],
  [[0, 12], [0, 12], []],
  [[13, 14], [], [13, 14]],
])('of lengths %j, %j open the run, and %j are the rest', (lengths, ...wanted) => {
  const { opening, rest } = phasesOf({
    wider: lengths.flatMap((n) => searches('exhaustive', n)),
  });
  expect([opening, rest].map((part) => part.map(({ query }) => query.array.length))).toEqual(
    wanted,
  );
});

test('a known scan gets the two small searches at each end of a length, and one in 24 others', () => {
  const wider = [...searches('exhaustive', 13, 30), ...searches('exhaustive', 14, 10)];
  expect(placesOfFew(wider)).toEqual([0, 1, 24, 28, 29, 30, 31, 38, 39]);
});

test('it gets every random search that it can finish, one in 24 others, and every adversary', () => {
  const wider = [
    ...searches('random', 48, 6),
    ...searches('random', 49, 30),
    ...searches('adversary', 1000, 2),
  ];
  expect(placesOfFew(wider)).toEqual([...firstIndices(6), 24, 36, 37]);
});

test('searches with nothing to watch are thinned too', () => {
  const args = [{ kind: 'value', value: 20 }];
  const wider = firstIndices(30).map(() => ({ stage: 'exhaustive', args }));
  expect(placesOfFew(wider)).toEqual([0, 24]);
});

test("a plan's phases are worked out once", () => {
  const plan = { wider: searches('random', 100) };
  expect(phasesOf(plan)).toBe(phasesOf(plan));
});
