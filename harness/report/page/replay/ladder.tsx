import { UnstyledButton } from '@mantine/core';
import { type CSSProperties, type ReactNode, useEffect, useRef } from 'react';
import { widthOf } from '../../../engine/results/window-width.js';
import { capitalised, grouped } from '../../../engine/text/words.js';
import type { Frame, Search } from '../../frames.js';
import { placeWidth, wordsOf } from '../../search-words.js';
import { revealCurrent } from '../parts/reveal.js';
import { KIND_LABELS } from './narration.js';
import { extentOf } from './scale.js';
import { Track } from './track.js';

interface Props {
  search: Search;
  frames: Frame[];
  at: number;
  goTo(at: number): void;
}

/** Every read at once. A short array is drawn whole; a long one, zoomed to each row's window. */
export function Ladder({ search, frames, at, goTo }: Props): ReactNode {
  const box = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const current = `li:nth-child(${at + 1}) button`;
    revealCurrent(box.current, current);
    if (box.current?.contains(document.activeElement))
      box.current.querySelector<HTMLElement>(current)?.focus({ preventScroll: true });
  }, [at]);
  const whole = search.values && extentOf(search);
  const digits = Math.max('Window'.length + 1, placeWidth(search));
  return (
    <div className="ladder" style={{ '--digits': `${digits}ch` } as CSSProperties}>
      <div className="rung rung-head" aria-hidden="true">
        <span />
        <span>{capitalised(wordsOf(search).place)}</span>
        <span>{!whole && 'Zoomed: '}● read ○ middle</span>
        <span>Window</span>
        <span />
      </div>
      <ol ref={box} aria-label="Every read">
        {frames.map((frame, nth) => {
          const { step, label, words } = frame;
          const remark = ['centred', 'counted'].includes(step.kind) && words.remark(step);
          const kind = frame.isTolerated ? 'at an end' : KIND_LABELS[step.kind];
          return (
            <li key={nth}>
              <UnstyledButton
                className="rung"
                data-kind={step.kind}
                data-parting={step.parting && ''}
                aria-current={nth === at && 'step'}
                tabIndex={nth === at ? 0 : -1}
                onClick={() => goTo(nth)}
              >
                <span>{label} </span>
                <span>{frame.place} </span>
                <Track frame={frame} view={whole ?? step} />
                <span>{grouped(widthOf(step))} </span>
                <span>
                  {step.parting ? 'goes astray' : remark || (step.side ? kind : words.nothing)}
                </span>
              </UnstyledButton>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
