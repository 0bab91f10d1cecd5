import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { widthOf } from '../../../engine/results/window-width.js';
import { count } from '../../../engine/text/words.js';
import type { Frame, Range, Search } from '../../frames.js';
import { placeOf, spanOf } from '../../search-words.js';
import { Cells, cellsThatFit } from './cells.js';
import { type OwnPointer, OwnPointers, Pointer } from './pointers.js';
import { edgesOf, extentOf, zoomOf } from './scale.js';
import { Track } from './track.js';

/** Stands in for the stage's width until it has been measured. */
const USUAL_WIDTH = 560;
const WIDEST_CELL = 110;
/** A taller matrix is drawn with its rows end to end. */
const MAX_GRID_ROWS = 4;

function Overview({
  search,
  frame,
  zoom,
}: {
  search: Search;
  frame: Frame;
  zoom: Range;
}): ReactNode {
  const whole = spanOf(search);
  const [from, to] = edgesOf(zoom, whole);
  return (
    <div className="overview">
      <div className="spread">
        <span>{placeOf(search, whole.lo)}</span>
        <span>{frame.words.whole}</span>
        <span>{placeOf(search, whole.hi)}</span>
      </div>
      <Track frame={frame} view={whole} />
      <div
        className="funnel"
        style={{
          clipPath: `polygon(calc(${from}% - 1px) 0, calc(${to}% + 1px) 0, 100% 100%, 0 100%)`,
        }}
      />
    </div>
  );
}

interface Props {
  search: Search;
  frame: Frame;
  /** The frames so far, whose reads tell what a long array holds. */
  seen: Frame[];
  pointers?: OwnPointer[];
  /** The places to draw, if not only the array and what is read beside it. */
  extent?: Range;
}

function windowWords({ step, middle, isAtRest }: Frame): string {
  if (step.lo > step.hi) return 'The window is empty';
  return middle === undefined && !isAtRest
    ? 'The window when the target was seen'
    : `Window: ${count(widthOf(step), 'candidate')}`;
}

/** The picture of one read. The narration says the same in words. */
export function Stage({
  search,
  frame,
  seen,
  pointers = [],
  extent = extentOf(search),
}: Props): ReactNode {
  const { ref, width } = useElementSize();
  const { step, middle, words, isAtRest } = frame;
  const cells = cellsThatFit(search, width || USUAL_WIDTH);
  const zoom = zoomOf(step, extent, cells);
  const { columns = 0, length, values } = search;
  const isGrid = values && columns > 0 && columns <= cells && length / columns <= MAX_GRID_ROWS;
  const isWhole = isGrid || widthOf(extent) <= cells;
  // The solution's pointers take the place of the middle's, which becomes a ring.
  const ringed = isGrid || pointers.length > 0 ? middle : undefined;
  // A row or a column that is not there has no place among the cells.
  const index = columns > 0 && !step.side ? null : step.index;
  const across = isGrid ? columns : widthOf(extent) || 2;
  return (
    <div className="stage" ref={ref} data-kind={step.kind} aria-hidden="true">
      {!isWhole && <Overview search={search} frame={frame} zoom={zoom} />}
      <div
        className="close-up"
        style={isWhole ? { maxWidth: `${across * WIDEST_CELL}px` } : undefined}
      >
        {isGrid ? (
          <Cells {...{ search, frame, seen, ringed, pointers, columns }} view={spanOf(search)} />
        ) : (
          <>
            {isAtRest ? (
              <div className="pointer" />
            ) : (
              <Pointer kind="read" index={index} view={zoom}>
                {`${words.reading} ${frame.place}`}
              </Pointer>
            )}
            {widthOf(zoom) <= cells ? (
              <Cells {...{ search, frame, seen, ringed }} view={zoom} />
            ) : (
              <div className="zoom">
                <Track frame={frame} view={zoom} />
                <div className="spread">
                  <span>{placeOf(search, step.lo)}</span>
                  <span>{placeOf(search, step.hi)}</span>
                </div>
              </div>
            )}
            {pointers.length > 0 ? (
              <OwnPointers pointers={pointers} view={zoom} />
            ) : middle === undefined ? (
              <div className="pointer" />
            ) : (
              <Pointer kind="middle" index={middle} view={zoom}>
                {`middle: ${placeOf(search, middle)}`}
              </Pointer>
            )}
          </>
        )}
      </div>
      <ul className="legend">
        <li className="kept">{windowWords(frame)}</li>
        {ringed !== undefined && <li className="ring">Its middle</li>}
        <li className="dropped">{words.dropped} by this read</li>
        <li className="gone">{words.dropped} before</li>
      </ul>
    </div>
  );
}
