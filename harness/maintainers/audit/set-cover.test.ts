import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setCover } from './set-cover.js';

const offer = (choice, cost, covers) => ({ choice, cost, covers: new Set(covers) });
const covered = (offers) => new Set(offers.flatMap(({ covers }) => [...covers]));

test('one offer beats two only while it is cheaper than both', () => {
  const choices = (cost) =>
    setCover([offer('a', 2, [1]), offer('b', 2, [2]), offer('both', cost, [1, 2])]).map(
      ({ choice }) => choice,
    );
  expect([choices(3), choices(5)]).toEqual([['both'], ['a', 'b']]);
});

test('a cover covers everyone, with no offer to spare', () => {
  const offers = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 9 }), fc.array(fc.nat(12), { maxLength: 6 })),
  );
  fc.assert(
    fc.property(offers, (pairs) => {
      const all = pairs.map(([cost, covers], nth) => offer(nth, cost, covers));
      const picked = setCover(all);
      expect(covered(picked)).toEqual(covered(all));
      for (const one of picked) {
        expect(covered(picked.filter((other) => other !== one)).size).toBeLessThan(
          covered(all).size,
        );
      }
    }),
    { seed: 1 },
  );
});
