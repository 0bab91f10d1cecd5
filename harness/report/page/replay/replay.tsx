import { Kbd } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { lineName, placeName } from '../../../engine/results/place.js';
import type { Example, Grading, Step } from '../../../engine/results/result.js';
import { clipped, grouped } from '../../../engine/text/words.js';
import { framesOf, isProbe, type Search, sliceWords } from '../../frames.js';
import { sizeWords, wordsOf } from '../../search-words.js';
import { lineAt } from '../../standing.js';
import { highlightedLines } from '../parts/highlight.js';
import { Output } from '../parts/output.js';
import { Panel } from '../parts/panel.js';
import { ProbeCount } from '../parts/probe-count.js';
import { Controls } from './controls.js';
import { Ladder } from './ladder.js';
import { narrationOf } from './narration.js';
import { OwnNumbers } from './own-numbers.js';
import { Stage } from './stage.js';

const QUOTED_CHARACTERS = 200;

interface Props {
  example: Example;
  search: Search;
  result: Grading;
  at: number;
  goTo(at: number): void;
}

function ReadingLine({ step, result }: { step: Step; result: Grading }): ReactNode {
  const code = lineAt(step, result);
  return (
    code && (
      <div className="reading-line">
        <span>{(result.sources.length > 1 ? placeName : lineName)(step, result)}</span>
        <code>{highlightedLines(clipped(code, QUOTED_CHARACTERS), result.language)}</code>
      </div>
    )
  );
}

function Ending({ example, search, result }: Omit<Props, 'at' | 'goTo'>): ReactNode {
  const shown = search.steps.filter(isProbe).length;
  return (
    <div className="ending">
      <Output text={example.output} />
      {search.end && <OwnNumbers label="At the end" {...search.end} />}
      <dl>
        <div>
          <dt>Expected</dt>
          <dd>{example.expected}</dd>
        </div>
        <div>
          <dt>Actual</dt>
          <dd>{example.actual}</dd>
        </div>
        <div>
          <dt>Probes{shown < search.probes && ` (${grouped(shown)} shown)`}</dt>
          <dd>
            <ProbeCount probes={search.probes} cutOff={search.cutOff} />{' '}
            {result.checks.answers !== 'fail' && (
              <span className="quiet">(optimum {grouped(search.optimal)})</span>
            )}
          </dd>
        </div>
      </dl>
    </div>
  );
}

export function Replay({ example, search, result, at, goTo }: Props): ReactNode {
  const frames = useMemo(() => framesOf(search), [search]);
  const frame = frames[at];
  const words = wordsOf(search);
  const canStep = frames.length > 1;
  return (
    <Panel
      title={example === result.worstSearch ? 'Replay of its worst search' : 'Replay'}
      className="replay"
      aside={
        canStep && (
          <span className="quiet keys no-print">
            <Kbd>←</Kbd> <Kbd>→</Kbd> to step
          </span>
        )
      }
    >
      <p className="call">
        <code>{example.call}</code>
        <span className="quiet">
          {sizeWords(search)} · {words.seeking} {search.target}
        </span>
      </p>
      {frame ? (
        <>
          <Stage search={search} frame={frame} seen={frames.slice(0, at + 1)} />
          {canStep && <Controls at={at} total={frames.length} goTo={goTo} />}
          <div className="narration" data-kind={frame.step.kind} aria-live="polite">
            <Output text={frame.step.output} />
            <p>
              <b>{frame.label}</b> {narrationOf(frame)}
            </p>
            <OwnNumbers label="Variables" {...frame.step} slice={sliceWords(frame.step)} />
            <ReadingLine step={frame.step} result={result} />
          </div>
          {canStep && <Ladder search={search} frames={frames} at={at} goTo={goTo} />}
        </>
      ) : (
        <p className="empty">It read no {words.item}, so there is nothing to step through.</p>
      )}
      <Ending {...{ example, search, result }} />
    </Panel>
  );
}
