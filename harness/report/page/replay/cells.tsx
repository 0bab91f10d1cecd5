import type { ReactNode } from 'react';
import { widthOf } from '../../../engine/results/window-width.js';
import type { Frame, Range, Search } from '../../frames.js';
import { placeOf, placeWidth, spanOf } from '../../search-words.js';
import type { OwnPointer } from './pointers.js';

const CHARACTER_PIXELS = 7.5;
const PADDING_PIXELS = 12;
const MOST_CHARACTERS = 13;

/** How many elements can stand side by side, each with a value and an index that can be read. */
export function cellsThatFit(search: Search, pixels: number): number {
  const { values, steps } = search;
  const known = values ?? steps.filter(({ side }) => side).map(({ value }) => value);
  const longest = Math.max(2, placeWidth(search), ...known.map((text) => text.length));
  const cell = PADDING_PIXELS + CHARACTER_PIXELS * Math.min(longest, MOST_CHARACTERS);
  return Math.max(3, Math.floor(pixels / cell));
}

interface Props {
  search: Search;
  frame: Frame;
  seen: Frame[];
  view: Range;
  /** The index to draw a ring around. */
  ringed?: number;
  /** For a matrix that is drawn in rows, where pointers have no room but in the cells. */
  columns?: number;
  pointers?: OwnPointer[];
}

export function Cells({
  search,
  frame: { step, left },
  seen,
  view,
  ringed,
  columns,
  pointers = [],
}: Props): ReactNode {
  const indices = Array.from({ length: widthOf(view) }, (_, nth) => view.lo + nth);
  const span = spanOf(search);
  const stateOf = (index: number): string => {
    if (index < span.lo || index > span.hi) return 'absent';
    if (index < step.lo || index > step.hi) return 'gone';
    return index < left.lo || index > left.hi ? 'dropped' : 'kept';
  };
  return (
    <div
      className={columns ? 'cells grid' : 'cells'}
      style={{ gridTemplateColumns: `repeat(${columns ?? 1}, minmax(0, 1fr))` }}
    >
      {indices.length === 0 && <div className="cell-none">The array is empty.</div>}
      {indices.map((index) => {
        const state = stateOf(index);
        const read = seen.find((each) => each.step.index === index && each.step.side)?.step;
        const isRead = index === step.index && (step.side !== undefined || !search.columns);
        return (
          <div key={index} className="cell" data-read={isRead || undefined}>
            <span className={state}>
              {state === 'absent' ? '∅' : (search.values?.[index - span.lo] ?? read?.value ?? '·')}
            </span>
            <small data-ringed={index === ringed || undefined}>{placeOf(search, index)}</small>
            {pointers.some((each) => each.index === index) && (
              <b>{pointers.flatMap((each) => (each.index === index ? each.name : [])).join(' ')}</b>
            )}
          </div>
        );
      })}
    </div>
  );
}
