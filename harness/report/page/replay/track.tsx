import type { ReactNode } from 'react';
import { widthOf } from '../../../engine/results/window-width.js';
import type { Frame, Range } from '../../frames.js';
import { centreOf, sideBeyond, stretchOf } from './scale.js';

/** `view` as a bar: the window, what the read leaves of it, its middle, and the read. */
export function Track({ frame, view }: { frame: Frame; view: Range }): ReactNode {
  const { step, left, middle } = frame;
  const at = (index: number): { left: string } => ({ left: `${centreOf(index, view)}%` });
  return (
    <span className="track">
      {widthOf(step) > 0 && <span className="dropped" style={stretchOf(step, view)} />}
      {widthOf(left) > 0 && <span className="kept" style={stretchOf(left, view)} />}
      {middle !== undefined && <span className="middle" style={at(middle)} />}
      {step.index !== null && (
        <span className="read" data-beyond={sideBeyond(step, view)} style={at(step.index)} />
      )}
    </span>
  );
}
