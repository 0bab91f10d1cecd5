import { Button } from '@mantine/core';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { widthOf } from '../../../../engine/results/window-width.js';
import type { SearchContract } from '../../../../engine/searches/make-search.js';
import { count, enough } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { KIND_LABELS, narrationOf } from '../../../../report/page/replay/narration.js';
import type { Task } from '../../contents.js';
import { addressOf } from '../navigation/address.js';
import { newRound, type Play, playOf } from './game.js';

const IDEAS = [
  [
    'A probe',
    'is one look at one element. Here it is a click. In code it is a read, such as array[7].',
  ],
  [
    'The window',
    'is the part that can still hold the target. The numbers are in order, so a probe rules out everything on one side of it.',
  ],
  [
    'The rule',
    'is to probe at, or right beside, the middle of the window. That halves it, so a million elements take only 20 probes.',
  ],
];

function verdictWords({ frames, optimal, verdict }: Play): string {
  const took = `You found it in ${count(frames.length, 'probe')}; ${enough(optimal)}, wherever it hides.`;
  if (!verdict?.offence) return `${took} Your code will be judged in just this way.`;
  const { label, step, middle } = verdict.offence;
  const fault =
    step.kind === 'off-centre'
      ? `${label} was at index ${step.index}, but the middle of the window was ${middle}.`
      : 'That is too many.';
  return `${took} ${fault} Try again, and aim for the middle each time.`;
}

interface Props {
  /** A plain search, whose rule judges the clicks. */
  contract: SearchContract;
  first: Task;
}

export function Lesson({ contract, first }: Props): ReactNode {
  const [round, setRound] = useState(() => newRound());
  const [clicks, setClicks] = useState<number[]>([]);
  const play = playOf(contract, round, clicks);
  const { frames, window, verdict } = play;
  const last = frames.at(-1);
  const { values, target } = round;
  const again = (): void => {
    setRound(newRound());
    setClicks([]);
  };
  const tone = verdict && (verdict.passes ? 'accepted' : 'off-centre');

  return (
    <div className="lesson">
      <section className="panel game" aria-label="The hidden value">
        <h2>
          Find <span className="sought">{target}</span>
        </h2>
        <p>
          These {values.length} cells hide numbers in order, smallest first. Click a cell to see its
          number. How few clicks do you need?
        </p>
        <div className="board" style={{ '--cells': values.length } as CSSProperties}>
          {values.map((value, index) => {
            const frame = frames.find(({ step }) => step.index === index);
            const isInWindow = index >= window.lo && index <= window.hi;
            const isSpent = frame !== undefined || verdict !== undefined;
            return (
              <button
                key={index}
                type="button"
                className={isInWindow ? 'kept' : 'gone'}
                data-kind={frame?.step.kind}
                data-found={(frame && value === target) || undefined}
                aria-label={`${isSpent ? value : 'Hidden'} at index ${index}, ${isInWindow ? 'in the window' : 'ruled out'}`}
                aria-disabled={isSpent}
                onClick={() => isSpent || setClicks([...clicks, index])}
              >
                <span className="face">{isSpent ? value : '?'}</span>
                <small data-index={index} />
              </button>
            );
          })}
          <div
            className="brace"
            style={{ '--from': window.lo, '--width': widthOf(window) } as CSSProperties}
          >
            <span className="brace-label">
              {verdict ? 'found' : `window: ${count(widthOf(window), 'cell')}`}
            </span>
          </div>
        </div>
        <div className="commentary" role="status" data-tone={tone}>
          {verdict ? (
            <p>
              <b>{verdict.passes ? 'That passes the rule.' : 'Found, but it breaks the rule.'}</b>{' '}
              {verdictWords(play)}
            </p>
          ) : last ? (
            <p data-kind={last.step.kind}>
              <b>{last.label}</b> {narrationOf(last)}
            </p>
          ) : (
            <p>Any cell could hold {target}. Which one would tell you the most?</p>
          )}
        </div>
        <ol className="probes" aria-label="Your probes">
          {frames.map(({ label, step, isTolerated }) => (
            <li key={label} data-kind={step.kind}>
              {label}:{' '}
              {isTolerated
                ? 'at an end'
                : step.kind === 'counted'
                  ? 'wasted'
                  : KIND_LABELS[step.kind]}
            </li>
          ))}
        </ol>
        <div className="onward">
          <Button variant={verdict && !verdict.passes ? 'filled' : 'default'} onClick={again}>
            {verdict ? 'Play again' : 'Start over'}
          </Button>
          <Button
            component="a"
            href={addressOf(first)}
            variant={verdict?.passes ? 'filled' : 'default'}
            rightSection={<Icon name="right" />}
          >
            {verdict?.passes ? `Now in code: ${first.title}` : 'Skip the lesson'}
          </Button>
        </div>
      </section>
      <ol className="ideas">
        {IDEAS.map(([term, meaning], nth) => (
          <li
            key={term}
            className="panel"
            aria-current={nth === Math.min(clicks.length, 2) ? 'step' : undefined}
          >
            <b>{term}</b> {meaning}
          </li>
        ))}
      </ol>
    </div>
  );
}
