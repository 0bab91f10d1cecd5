import type { ReactNode } from 'react';
import type { Finding, Grading } from '../../../engine/results/result.js';
import { clipped } from '../../../engine/text/words.js';
import { blamedParts } from '../../blamed-parts.js';
import { highlightedLines } from '../parts/highlight.js';

const QUOTED_CHARACTERS = 160;

/** A failure's line, with the expression that a repair proves wrong underlined. */
export function BlamedLine({ finding, result }: { finding: Finding; result: Grading }): ReactNode {
  const [before, blamed, after] = blamedParts(finding, result).map((part) =>
    clipped(part, QUOTED_CHARACTERS),
  );
  if (!finding.example || finding.cause === 'not-started' || !(before || blamed)) return null;
  return (
    <div className="blamed-line">
      <span>{blamed ? `Line ${finding.line}` : `A place to look: line ${finding.line}`}</span>
      <code>
        {highlightedLines(before ?? '')}
        {blamed && <mark>{highlightedLines(blamed)}</mark>}
        {highlightedLines(after ?? '')}
      </code>
    </div>
  );
}
