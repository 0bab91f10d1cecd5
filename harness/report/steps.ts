import type { Step } from '../engine/results/result.js';
import { widthOf } from '../engine/results/window-width.js';
import { grouped } from '../engine/text/words.js';

export function isProbe({ kind }: Step): boolean {
  return kind !== 'again' && kind !== 'no-element';
}

export function isFault({ kind }: Step): boolean {
  return kind === 'off-centre' || kind === 'forbidden';
}

/** The rule lets a probe at the end of a small window pass. In a scan, that is nothing to praise. */
export function isMerelyTolerated(step: Step, steps: Step[]): boolean {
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
