import type { CSSProperties, ReactNode } from 'react';
import type { Range } from '../../frames.js';
import { centreOf, sideBeyond } from './scale.js';

/** One of the solution's variables, as a place in the array. */
export interface OwnPointer {
  name: string;
  /** Absent while the variable holds no number. */
  index: number | undefined;
}

interface Props {
  kind: 'read' | 'middle' | 'own';
  index: number | null;
  view: Range;
  /** How many other pointers it hangs below. */
  lane?: number;
  children: string;
}

export function Pointer({ kind, index, view, lane = 0, children }: Props): ReactNode {
  const at = centreOf(index ?? view.lo - 1, view);
  const beyond = index !== null && sideBeyond({ index }, view);
  return (
    <div className={`pointer pointer-${kind}`} style={{ '--lane': lane } as CSSProperties}>
      {/* Centred on its point, as far as the edges of the stage allow. */}
      <span style={{ left: `${at}%`, translate: `clamp(${-at}cqw, -50%, ${100 - at}cqw - 100%)` }}>
        {`${beyond === 'low' ? '◂ ' : ''}${children}${beyond === 'high' ? ' ▸' : ''}`}
      </span>
      <i style={{ left: `${at}%` }} />
    </div>
  );
}

/** Each keeps a lane of its own, so that none hides another and the eye can follow one. */
export function OwnPointers({
  pointers,
  view,
}: {
  pointers: OwnPointer[];
  view: Range;
}): ReactNode {
  return (
    <div className="own-pointers" style={{ '--lanes': pointers.length } as CSSProperties}>
      {pointers.map(
        ({ name, index }, lane) =>
          index !== undefined && (
            <Pointer key={name} kind="own" {...{ index, view, lane }}>
              {`${name} = ${index}`}
            </Pointer>
          ),
      )}
    </div>
  );
}
