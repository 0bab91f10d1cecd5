import { type ReactNode, useMemo } from 'react';
import { count } from '../../../../engine/text/words.js';
import {
  type Frame,
  frameAtRest,
  framesOf,
  type Search,
  sliceWords,
} from '../../../../report/frames.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import { Controls } from '../../../../report/page/replay/controls.js';
import { Ladder } from '../../../../report/page/replay/ladder.js';
import { narrationOf } from '../../../../report/page/replay/narration.js';
import { OwnNumbers } from '../../../../report/page/replay/own-numbers.js';
import { extentOf } from '../../../../report/page/replay/scale.js';
import { Stage } from '../../../../report/page/replay/stage.js';
import type { Replay } from '../../worker/protocol.js';
import { lineWords } from './line-words.js';
import { type Position, switched } from './position.js';

export interface Stepping {
  replay: Replay;
  /** The code that was run. */
  source: string;
  position: Position;
  move(position: Position): void;
}

function numberIn(value: string | undefined): number | undefined {
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}

function ProbeWords({ frame }: { frame: Frame }): ReactNode {
  return (
    <p data-kind={frame.step.kind}>
      <b>{frame.label}</b> {narrationOf(frame)}
    </p>
  );
}

function Units({ replay, position, move }: Stepping): ReactNode {
  return (
    <fieldset className="units" aria-label="Step">
      {(['probe', 'line'] as const).map((by) => (
        <button
          key={by}
          type="button"
          aria-pressed={by === position.by}
          onClick={() => by !== position.by && move(switched(replay, position))}
        >
          By {by}
        </button>
      ))}
    </fieldset>
  );
}

/** One call, by probe or by line, with the student's variables drawn against the true window. */
export function Stepper(stepping: Stepping): ReactNode {
  const { replay, source, position, move } = stepping;
  const { example, lines } = replay;
  const { by, at } = position;
  const search = example.search as Search;
  const frames = useMemo(() => framesOf(search), [search]);
  const line = by === 'line' ? lines?.steps[at] : undefined;
  const total = line && lines ? lines.steps.length : frames.length;
  const isLast = at >= total - 1;
  const reads = line ? line.reads : at + 1;
  const made = frames.slice(line ? (lines?.steps[at - 1]?.reads ?? 0) : at, reads);
  const frame = made.at(-1) ?? frameAtRest(search, frames, reads);
  const variables = line ? line.variables : frame.step.variables;
  const names = lines?.pointers ?? [];
  const pointedAt = (lines?.steps ?? []).flatMap((step) =>
    names.map((name) => Number(step.variables[name])),
  );
  const goTo = (next: number): void => move({ by, at: next, hasMoved: true });

  return (
    <section className="stepper" aria-label="Replay">
      <div className="stepper-head">
        <h2>
          Replay <code>{example.call}</code>
        </h2>
        {lines && frames.length > 0 && <Units {...stepping} />}
      </div>
      <Stage
        search={search}
        frame={frame}
        seen={frames.slice(0, reads)}
        extent={extentOf(search, pointedAt)}
        pointers={names.map((name) => ({ name, index: numberIn(variables?.[name]) }))}
      />
      {total > 1 && <Controls key={by} at={at} total={total} goTo={goTo} />}
      <div className="told" aria-live="polite">
        {made.slice(-2).map((each) => (
          <ProbeWords key={frames.indexOf(each)} frame={each} />
        ))}
        {line && (
          <p>
            <b>Line {line.line}</b> <Prose text={lineWords(line)} />
            <code className="own-line">{source.split('\n')[(line.line ?? 0) - 1]?.trim()}</code>
          </p>
        )}
        <OwnNumbers
          label="Your variables"
          variables={variables}
          changed={line?.events.flatMap((event) => (event.kind === 'set' ? event.name : []))}
          slice={sliceWords(frame.step)}
          parting={frame.step.parting ?? (line && isLast ? search.end?.parting : undefined)}
        />
        {isLast && !line && search.end && <OwnNumbers label="At the end" {...search.end} />}
        {isLast && (
          <p className="last-word">
            {line && !lines?.isWhole && 'The replay stops here. '}
            The call {example.actual}
            {!search.cutOff && ` after ${count(search.probes, 'probe')}`}. It should{' '}
            {example.expected}.
          </p>
        )}
      </div>
      {!line && total > 1 && (
        <details>
          <summary>Every probe at once</summary>
          <Ladder search={search} frames={frames} at={at} goTo={goTo} />
        </details>
      )}
    </section>
  );
}
