import { expect, test } from 'vitest';
import { anySearch } from '../../any-search.js';
import { newRound, playOf } from './game.js';

const { exercise } = anySearch();
const ROUND = { values: Array.from({ length: 15 }, (_, nth) => 10 * nth), target: 40 };

test('the window shrinks with each click, and halving passes', () => {
  expect(playOf(exercise, ROUND, []).window).toEqual({ lo: 0, hi: 14 });
  const underWay = playOf(exercise, ROUND, [7, 3]);
  expect([underWay.window, underWay.verdict]).toEqual([{ lo: 4, hi: 6 }, undefined]);
  expect(playOf(exercise, ROUND, [7, 3, 5, 4]).verdict.passes).toBe(true);
});

test.each([
  [[0, 1, 2, 3, 4], 'Probe 2'],
  [[4], 'Probe 1'],
])('the clicks %j break the rule at %s, lucky or not', (clicks, label) => {
  expect(playOf(exercise, ROUND, clicks).verdict).toMatchObject({
    passes: false,
    offence: { label },
  });
});

test.each([0, 0.5, 0.999])(
  'a round has rising values of two digits at most, and its target',
  (luck) => {
    const { values, target } = newRound(() => luck);
    expect(values).toEqual(
      [...new Set(values)].sort((a, b) => a - b).filter((value) => value < 100),
    );
    expect(values.indexOf(target) % 2).toBe(0);
  },
);
