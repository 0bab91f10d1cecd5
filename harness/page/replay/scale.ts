import { widthOf } from '../../judge/window.js';
import type { Step } from '../../results/result.js';
import type { Range } from './frames.js';

function percentAt(position: number, view: Range): number {
  return Math.min(100, Math.max(0, (100 * (position - view.lo)) / Math.max(1, widthOf(view))));
}

/** How far along `view` the centre of an element is, in per cent. One beyond it is at its edge. */
export function centreOf(index: number, view: Range): number {
  return percentAt(index + 0.5, view);
}

export function edgesOf(range: Range, view: Range): [from: number, to: number] {
  const from = percentAt(range.lo, view);
  return [from, Math.max(from, percentAt(range.hi + 1, view))];
}

/** The style that lays `range` over a track that shows `view`. */
export function stretchOf(range: Range, view: Range): { left: string; width: string } {
  const [from, to] = edgesOf(range, view);
  return { left: `${from}%`, width: `${to - from}%` };
}

/** What the zoom shows: the window, or once that fits in `cells`, as many elements around it. */
export function zoomOf({ lo, hi, index }: Step, length: number, cells: number): Range {
  if (length <= cells) return { lo: 0, hi: length - 1 };
  if (widthOf({ lo, hi }) > cells) return { lo, hi };
  const read = Math.min(length - 1, Math.max(0, Math.round(index ?? lo)));
  const both = { lo: Math.min(lo, read), hi: Math.max(hi, read) };
  const wanted = widthOf(both) <= cells ? both : { lo, hi };
  const centred = Math.ceil((wanted.lo + wanted.hi + 1 - cells) / 2);
  const first = Math.min(length - cells, Math.max(0, centred));
  return { lo: first, hi: first + cells - 1 };
}
