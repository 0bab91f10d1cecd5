import type { Step } from '../../../engine/results/result.js';
import { widthOf } from '../../../engine/results/window-width.js';
import type { Range, Search } from '../../frames.js';
import { spanOf } from '../../search-words.js';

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

/** The array, and the place just past either end if the search reads or points there. */
export function extentOf(search: Search, pointedAt: number[] = []): Range {
  const { lo, hi } = spanOf(search);
  const reads = (place: number): boolean =>
    pointedAt.includes(place) || search.steps.some(({ index }) => index === place);
  return { lo: reads(lo - 1) ? lo - 1 : lo, hi: reads(hi + 1) ? hi + 1 : hi };
}

/** What the zoom shows: the window, or once that fits in `cells`, as many elements around it. */
export function zoomOf({ lo, hi, index }: Step, extent: Range, cells: number): Range {
  if (widthOf(extent) <= cells) return extent;
  if (widthOf({ lo, hi }) > cells) return { lo, hi };
  const read = Math.round(index ?? lo);
  const both = { lo: Math.min(lo, read), hi: Math.max(hi, read) };
  const wanted = widthOf(both) <= cells ? both : { lo, hi };
  const centred = Math.ceil((wanted.lo + wanted.hi + 1 - cells) / 2);
  const first = Math.min(extent.hi + 1 - cells, Math.max(extent.lo, centred));
  return { lo: first, hi: first + cells - 1 };
}

/** The side on which a read lies when `view` does not reach it. */
export function sideBeyond(
  { index }: Pick<Step, 'index'>,
  view: Range,
): 'low' | 'high' | undefined {
  if (index === null || index < view.lo - 0.5) return 'low';
  return index > view.hi + 0.5 ? 'high' : undefined;
}
