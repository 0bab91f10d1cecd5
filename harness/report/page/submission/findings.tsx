import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { lineName, placeName } from '../../../engine/results/place.js';
import type { Example, Finding, Grading } from '../../../engine/results/result.js';
import { isEcho } from '../../../engine/results/verdict.js';
import { capitalised, clipped } from '../../../engine/text/words.js';
import { blamedParts } from '../../blamed-parts.js';
import { highlightedLines } from '../parts/highlight.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';
import { toneOf, Verdict } from '../parts/verdict.js';
import { FindingWords } from './finding-words.js';
import { FixDiff } from './fix-diff.js';

const QUOTED_CHARACTERS = 160;

/** A failure's line, with the expression that a repair proves wrong underlined. */
function BlamedLine({ finding, result }: { finding: Finding; result: Grading }): ReactNode {
  const [before, blamed, after] = blamedParts(finding, result).map((part) =>
    clipped(part, QUOTED_CHARACTERS),
  );
  if (!finding.example || finding.cause === 'not-started' || !(before || blamed)) return null;

  return (
    <div className="blamed-line">
      <span>{capitalised(lineName(finding, result))}</span>
      <code>
        {highlightedLines(before ?? '', result.language)}
        {blamed && <mark>{highlightedLines(blamed, result.language)}</mark>}
        {highlightedLines(after ?? '', result.language)}
      </code>
    </div>
  );
}

interface Props {
  result: Grading;
  replayed: Example | undefined;
  replay(example: Example): void;
}

export function Findings({ result, replayed, replay }: Props): ReactNode {
  const { findings, status } = result;

  const hasChoice = findings.filter(({ example }) => example?.search).length > 1;
  return (
    <Panel title="Findings" className="findings">
      {findings.length === 0 && (
        <p className="empty">
          {status === 'pass' ? 'Nothing to fix, and no notes.' : 'This could not be graded.'}
        </p>
      )}
      {findings.map((finding, nth) => {
        const { hint, example, line, severity } = finding;
        return (
          <article key={nth} className="finding" data-tone={toneOf(finding)}>
            <div className="finding-meta">
              <Verdict tone={toneOf(finding)} />
              {nth === 0 && severity === 'fail' && <b>Fix first</b>}
              {line !== undefined && <span className="quiet">{placeName(finding, result)}</span>}
              {example?.search && hasChoice && (
                <Button
                  className="no-print"
                  variant={example === replayed ? 'filled' : 'default'}
                  aria-pressed={example === replayed}
                  size="compact-xs"
                  onClick={() => replay(example)}
                >
                  Replay this example
                </Button>
              )}
            </div>
            <FindingWords finding={finding} />
            <BlamedLine finding={finding} result={result} />
            <p className="hint">
              <b>Hint</b> <Prose text={hint} />
            </p>
            {!isEcho(finding, findings) && <FixDiff finding={finding} result={result} />}
          </article>
        );
      })}
    </Panel>
  );
}
