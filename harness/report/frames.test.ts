import fc from 'fast-check';
import { expect, test } from 'vitest';
import { framesOf } from './frames.js';
import { extentOf, zoomOf } from './page/replay/scale.js';

const step = (kind, index, lo, hi, side) => ({ kind, index, lo, hi, side, value: '0' });

test('the last read leaves the window that its value implies', () => {
  const steps = [step('centred', 3, 0, 6, 'before'), step('centred', 5, 4, 6, 'after')];
  expect(framesOf({ steps }).map(({ left }) => left)).toEqual([
    { lo: 4, hi: 6 },
    { lo: 4, hi: 4 },
  ]);
});

test('after a match that settles the search there is no middle, and nothing is ruled out', () => {
  const steps = [step('counted', 3, 0, 6, 'match'), step('counted', 1, 0, 6, 'before')];
  expect(framesOf({ steps })[1]).toMatchObject({ middle: undefined, left: { lo: 0, hi: 6 } });
});

test('a search for a boundary keeps its middle after a match', () => {
  const steps = [step('centred', 3, 0, 6, 'match'), step('centred', 1, 0, 2, 'before')];
  expect(framesOf({ steps })[1]).toMatchObject({ middle: 1, left: { lo: 2, hi: 2 } });
});

test('only probes are numbered', () => {
  const steps = ['peek', 'again', 'no-element', 'centred'].map((kind) => step(kind, 0, 0, 6));
  expect(framesOf({ steps }).map(({ label }) => label)).toEqual([
    'Probe 1',
    'Again',
    'Read',
    'Probe 2',
  ]);
});

test('a read just past either end gets a place in the picture', () => {
  const steps = [step('no-element', 7, 0, 6), step('no-element', -5, 0, 6)];
  expect(extentOf({ length: 7, steps })).toEqual({ lo: 0, hi: 7 });
});

test('the zoom holds the whole window and stays inside the array, wherever the read fell', () => {
  const cases = fc.tuple(
    fc.integer({ min: 1, max: 2 ** 32 - 1 }),
    fc.nat(2 ** 32),
    fc.nat(60),
    fc.option(fc.integer({ min: -80, max: 80 })),
    fc.integer({ min: 3, max: 40 }),
  );
  const holds = ([length, start, width, offset, cells]) => {
    const lo = start % length;
    const hi = Math.min(length - 1, lo + width);
    const read = step('counted', offset === null ? null : lo + offset, lo, hi);
    const zoom = zoomOf(read, { lo: 0, hi: length - 1 }, cells);
    return zoom.lo >= 0 && zoom.lo <= lo && zoom.hi >= hi && zoom.hi < length;
  };
  fc.assert(fc.property(cases, holds), { seed: 1, numRuns: 2000 });
});
