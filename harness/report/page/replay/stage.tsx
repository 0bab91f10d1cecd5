import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { widthOf } from '../../../engine/results/window-width.js';
import { count } from '../../../engine/text/words.js';
import { placeOf, spanOf } from '../../search-words.js';
import { Cells, cellsThatFit } from './cells.js';
import type { Frame, Range, Search } from './frames.js';
import { centreOf, edgesOf, extentOf, sideBeyond, zoomOf } from './scale.js';
import { Track } from './track.js';

/** Stands in for the stage's width until it has been measured. */
const USUAL_WIDTH = 560;
const WIDEST_CELL = 110;

function Pointer({
  kind,
  at,
  children,
}: {
  kind: string;
  at: number;
  children: string;
}): ReactNode {
  return (
    <div className={`pointer pointer-${kind}`}>
      {/* Centred on its point, as far as the edges of the stage allow. */}
      <span style={{ left: `${at}%`, translate: `clamp(${-at}cqw, -50%, ${100 - at}cqw - 100%)` }}>
        {children}
      </span>
      <i style={{ left: `${at}%` }} />
    </div>
  );
}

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
}

function windowWords({ step, middle }: Frame): string {
  if (step.lo > step.hi) return 'The window is empty';
  return middle === undefined
    ? 'The window when the target was seen'
    : `Window: ${count(widthOf(step), 'candidate')}`;
}

/** The picture of one read. The narration says the same in words. */
export function Stage({ search, frame, seen }: Props): ReactNode {
  const { ref, width } = useElementSize();
  const { step, middle, words } = frame;
  const extent = extentOf(search);
  const cells = cellsThatFit(search, width || USUAL_WIDTH);
  const zoom = zoomOf(step, extent, cells);
  const isWhole = widthOf(extent) <= cells;
  // A row or a column that is not there has no place among the cells.
  const index = search.columns && !step.side ? null : step.index;
  const beyond = index === step.index && sideBeyond(step, zoom);
  return (
    <div className="stage" ref={ref} data-kind={step.kind} aria-hidden="true">
      {!isWhole && <Overview search={search} frame={frame} zoom={zoom} />}
      <div
        className="close-up"
        style={isWhole ? { maxWidth: `${(widthOf(extent) || 2) * WIDEST_CELL}px` } : undefined}
      >
        <Pointer kind="read" at={centreOf(index ?? zoom.lo - 1, zoom)}>
          {`${beyond === 'low' ? '◂ ' : ''}${words.reading} ${frame.place}${beyond === 'high' ? ' ▸' : ''}`}
        </Pointer>
        {widthOf(zoom) <= cells ? (
          <Cells search={search} frame={frame} seen={seen} view={zoom} />
        ) : (
          <div className="zoom">
            <Track frame={frame} view={zoom} />
            <div className="spread">
              <span>{placeOf(search, step.lo)}</span>
              <span>{placeOf(search, step.hi)}</span>
            </div>
          </div>
        )}
        {middle === undefined ? (
          <div className="pointer" />
        ) : (
          <Pointer kind="middle" at={centreOf(middle, zoom)}>
            {`middle: ${placeOf(search, middle)}`}
          </Pointer>
        )}
      </div>
      <ul className="legend">
        <li className="kept">{windowWords(frame)}</li>
        <li className="dropped">{words.dropped} by this read</li>
        <li className="gone">{words.dropped} before</li>
      </ul>
    </div>
  );
}
