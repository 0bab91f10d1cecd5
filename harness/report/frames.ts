import type { Example, Step } from '../engine/results/result.js';
import { widthOf } from '../engine/results/window-width.js';
import { grouped } from '../engine/text/words.js';
import { placeOfStep, type SearchWords, spanOf, wordsOf } from './search-words.js';

export type Search = NonNullable<Example['search']>;

/** Indices `lo` to `hi`, both included. */
export interface Range {
  lo: number;
  hi: number;
}

/** One read, with all that the replay draws of it. */
export interface Frame {
  step: Step;
  /** It is at an end of a small window: allowed, but no halving. */
  isTolerated: boolean;
  /** `Probe 3`, `Again`, `Read`. */
  label: string;
  /** Where it read: `1,024`, or `[2][0]`. */
  place: string;
  /** Absent when the window is empty, or no longer matters because the target has been seen. */
  middle: number | undefined;
  /** The window that this read leaves. */
  left: Range;
  words: SearchWords;
  /** It stands between two reads, and has only a window to draw. */
  isAtRest?: true;
}

export function isProbe({ kind }: Step): boolean {
  return kind !== 'again' && kind !== 'no-element';
}

export function isFault({ kind }: Step): boolean {
  return kind === 'off-centre' || kind === 'forbidden';
}

/** The rule lets a probe at the end of a small window pass. In a scan, that is nothing to praise. */
function isMerelyTolerated(step: Step, steps: Step[]): boolean {
  const isAtAnEnd = step.index === step.lo || step.index === step.hi;
  return step.kind === 'centred' && isAtAnEnd && (widthOf(step) > 2 || steps.some(isFault));
}

/** `index 1 of the slice 4..6`: the solution's own numbers are those of the slice. */
export function sliceWords({ slice, index, kind }: Step): string | undefined {
  if (!slice) return undefined;
  const { from, length } = slice;
  const own = index === null ? 'NaN' : kind === 'no-element' ? index : grouped(index - from);
  return `index ${own} of ${length === 0 ? 'an empty slice' : `the slice ${grouped(from)}..${grouped(from + length - 1)}`}`;
}

/** Results store the window before each read, so the one after the last is worked out. */
function windowAfter(step: Step): Range {
  const { lo, hi, index, side, kind } = step;
  if (index === null || !isProbe(step) || kind === 'forbidden') return { lo, hi };
  if (side === 'before') return { lo: Math.max(lo, index + 1), hi };
  return side === 'after' ? { lo, hi: Math.min(hi, index - 1) } : { lo, hi };
}

export function framesOf(search: Search): Frame[] {
  const { steps } = search;
  const words = wordsOf(search);
  let probes = 0;
  let isSettled = false;
  return steps.map((step, nth) => {
    const { lo, hi, kind, side } = step;
    const next = steps[nth + 1] ?? search.left ?? (isSettled ? step : windowAfter(step));
    const isTolerated = isMerelyTolerated(step, steps);
    const frame = {
      step: isTolerated ? { ...step, kind: 'counted' as const } : step,
      isTolerated,
      label: isProbe(step) ? `Probe ${++probes}` : kind === 'again' ? 'Again' : 'Read',
      middle: isSettled || lo > hi ? undefined : Math.floor((lo + hi) / 2),
      left: { lo: next.lo, hi: next.hi },
      words,
      place: placeOfStep(search, step),
    };
    // A search for a boundary goes on narrowing after a match; any other is settled by it.
    isSettled ||=
      words.knowsMatch &&
      side === 'match' &&
      kind !== 'forbidden' &&
      next.lo === lo &&
      next.hi === hi;
    return frame;
  });
}

/** The window as it stands after so many reads. */
export function frameAtRest(search: Search, frames: Frame[], reads: number): Frame {
  const { lo, hi } = frames[reads]?.step ?? frames.at(-1)?.left ?? spanOf(search);
  return {
    step: { kind: 'counted', index: null, value: '', lo, hi },
    isTolerated: false,
    label: '',
    place: '',
    middle: frames[reads]?.middle,
    left: { lo, hi },
    words: wordsOf(search),
    isAtRest: true,
  };
}
