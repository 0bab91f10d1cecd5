import type { Watched } from '../../judge/judge-search.js';
import { isCentred, isInWindow, type JudgedRead } from '../../judge/window.js';
import { widthOf } from '../../results/window-width.js';
import { elementAt } from '../../searches/sources/array-source.js';
import { shareOf } from '../diagnosis.js';

/** The shape of one search that broke the rule or the budget. */
export type ReadPattern =
  | 'outside-range'
  | 'ignores-start'
  | 'loop'
  | 'shrinks-by-one'
  | 'halves-then-walks'
  | 'pass-after'
  | 'walks-the-run'
  | 'both-halves'
  | 'checks-neighbours'
  | 'galloping'
  | 'interpolation'
  | 'fibonacci'
  | 'ternary'
  | 'forgets-low'
  | 'forgets-high'
  | 'lopsided'
  | 'over-budget';

/** More probes than a look at both ends and the middle, with their neighbours. */
const HALVING_PROBES = 7;

const FIBONACCI = new Set<number>();
for (let [a, b] = [13, 21]; a < 2 ** 32; [a, b] = [b, a + b]) FIBONACCI.add(a);

/** The probes from `from` on go by small even strides, from one end or from both in turn. */
function walksFrom(probes: JudgedRead[], from: number): boolean {
  const walk = probes.slice(from, from + 24).map(({ index }) => index);
  const strides = (gap: number): number[] =>
    walk.slice(gap).map((index, nth) => index - (walk[nth] as number));
  const [single, double] = [strides(1), strides(2)];
  const usual = single[single.length >> 1];
  const isSteady = (stride: number): boolean => Math.abs(stride) === 1;
  return (
    walk.length >= 4 &&
    (shareOf(single, (stride) => stride === usual) >= 0.75 || shareOf(double, isSteady) >= 0.75)
  );
}

/** Where a probe falls in its window, from 0 to 1. */
export function fractionOf({ index, lo, hi }: JudgedRead): number {
  return (index - lo) / Math.max(1, hi - lo);
}

/** The probes that split a window, leaving out looks at its ends. */
export function splitsOf({ probes }: Watched): JudgedRead[] {
  return probes.filter(({ index, lo, hi }) => index > lo && index < hi);
}

function gallops({ probes, query }: Watched): boolean {
  const origin = query.start ?? query.low;
  const reaches = probes
    .map(({ index }) => Math.abs(index - origin))
    .filter((reach) => reach >= 3)
    .slice(0, 3);
  const doubles = (reach: number, nth: number): boolean =>
    nth === 0 ? reach <= 4 : Math.abs(reach - 2 * (reaches[nth - 1] as number)) <= 1;
  return reaches.length === 3 && reaches.every(doubles) && (reaches[2] as number) >= 12;
}

function interpolates(watched: Watched): boolean {
  const { array, target, low, high } = watched.query;
  const split = splitsOf(watched)[0];
  if (!split || typeof target !== 'number' || watched.probes.indexOf(split) < 2) return false;
  const [first, last] = [elementAt(array, low), elementAt(array, high)] as [number, number];
  return Math.abs(low + ((target - first) / (last - first)) * (high - low) - split.index) <= 2;
}

function thirds(watched: Watched): boolean {
  const { low, high } = watched.query;
  const marks = watched.probes.slice(0, 2).map(({ index }) => ((index - low) / (high - low)) * 3);
  return [1, 2].every((third) => marks.some((mark) => Math.abs(mark - third) < 0.1));
}

/** A read at the middle of a window that has one of its first bounds back. */
function forgottenBound({ reads, query, probes }: Watched): ReadPattern | undefined {
  if (probes[0]?.kind === 'off-centre') return undefined;
  for (const read of reads) {
    const { index, lo, hi } = read;
    if (widthOf(read) < 4 || index === lo - 1 || index === hi + 1) continue;
    if (isInWindow(read) && isCentred(index, lo, hi)) continue;
    if (lo > query.low + 4 && Math.abs(2 * index - query.low - hi) <= 2) return 'forgets-low';
    if (hi < query.high - 4 && Math.abs(2 * index - lo - query.high) <= 2) return 'forgets-high';
  }
  return undefined;
}

/** Probes come in neighbouring pairs, and the leaps between the pairs keep halving. */
function checksNeighbours({ probes }: Watched): boolean {
  const gap = (nth: number): number =>
    Math.abs((probes[nth + 1]?.index ?? Number.NaN) - (probes[nth]?.index ?? Number.NaN));
  return probes.some(
    (_, nth) =>
      gap(nth) === 1 &&
      gap(nth + 2) === 1 &&
      gap(nth + 4) === 1 &&
      gap(nth + 3) > 2 &&
      Math.abs(gap(nth + 1) - 2 * gap(nth + 3)) <= 4,
  );
}

function walkPattern(watched: Watched, from: number): ReadPattern {
  const { probes, query } = watched;
  const walk = probes.slice(from);
  const halvings = probes
    .slice(0, from)
    .filter(({ kind }) => kind === 'centred' || kind === 'counted');
  const first = walk[0] as JudgedRead;
  if (
    probes.slice(0, from + 1).some(({ side }) => side === 0) &&
    shareOf(walk.slice(0, 8), ({ side }) => side === 0) > 0.5
  )
    return 'walks-the-run';
  if (halvings.length > 0 && (!isInWindow(first) || halvings.some(({ side }) => side === 0)))
    return 'pass-after';
  if (halvings.length > 1) return 'halves-then-walks';
  // A loop starts at the front, or goes on past what its own reads have ruled out.
  const startsAtTheFront =
    Math.min(...probes.slice(0, 2).map(({ index }) => index)) <= query.low + 1;
  const isStriding = Math.abs((walk[2]?.index ?? 0) - (walk[1]?.index ?? 0)) > 1;
  return startsAtTheFront || isStriding || walk.some((probe) => !isInWindow(probe))
    ? 'loop'
    : 'shrinks-by-one';
}

/** Where the longest stretch of neighbouring probes that reaches the offence or the end begins. */
export function startOfWalk({ probes, offence }: Watched): number | undefined {
  const last = Math.min(probes.indexOf(offence as JudgedRead), probes.length - 4);
  const isNeighbour = (nth: number, gap: number): boolean =>
    Math.abs((probes[nth + gap]?.index ?? Number.NaN) - (probes[nth] as JudgedRead).index) === 1;
  for (let from = 0; from <= last; from++) {
    const startsWalking = from === 0 ? !isCentredProbe(probes[0] as JudgedRead) : false;
    if (
      (startsWalking ||
        (isNeighbour(from, 1) && isNeighbour(from + 1, 1)) ||
        (isNeighbour(from, 2) && isNeighbour(from + 1, 2))) &&
      walksFrom(probes, from)
    )
      return from;
  }
  return undefined;
}

function isCentredProbe({ index, lo, hi }: JudgedRead): boolean {
  return isCentred(index, lo, hi);
}

/** Where no probe need be centred and no side is ruled out by one, only a walk can be told. */
export function unsortedPatternOf(watched: Watched): ReadPattern {
  const walk = startOfWalk(watched);
  if (walk === undefined) return 'over-budget';
  return walk > HALVING_PROBES ? 'halves-then-walks' : 'loop';
}

export function readPatternOf(watched: Watched): ReadPattern {
  const { probes, offence, query, budget } = watched;
  if (probes.some(({ kind }) => kind === 'forbidden')) return 'outside-range';
  if (query.start !== undefined && probes[0]?.kind === 'off-centre') return 'ignores-start';
  if (gallops(watched)) return 'galloping';
  if (interpolates(watched)) return 'interpolation';
  if (offence?.kind !== 'off-centre' && checksNeighbours(watched)) return 'checks-neighbours';
  const walk = startOfWalk(watched);
  if (walk !== undefined) return walkPattern(watched, walk);

  const indices = new Set(probes.map(({ index }) => index));
  const isDense =
    shareOf(probes, ({ index }) => indices.has(index - 1) || indices.has(index + 1)) > 0.6;
  const isWasteful =
    probes.length > budget && shareOf(probes, ({ kind }) => kind === 'counted') > 0.5;
  if (isWasteful && isDense && isCentredProbe(probes[0] as JudgedRead)) return 'both-halves';
  const forgotten = forgottenBound(watched);
  if (forgotten) return forgotten;
  if (offence?.kind !== 'off-centre') return 'over-budget';

  if (offence.index === offence.lo || offence.index === offence.hi) return 'halves-then-walks';
  const first = (probes[0] as JudgedRead).index - query.low;
  if (thirds(watched)) return 'ternary';
  return FIBONACCI.has(first + 1) || FIBONACCI.has(first) ? 'fibonacci' : 'lopsided';
}
