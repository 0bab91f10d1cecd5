import type { ReactNode } from 'react';
import { lineName } from '../../../engine/results/place.js';
import type { Finding, Grading } from '../../../engine/results/result.js';
import { capitalised, clipped } from '../../../engine/text/words.js';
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
      <span>{capitalised(lineName(finding, result))}</span>
      <code>
        {highlightedLines(before ?? '', result.language)}
        {blamed && <mark>{highlightedLines(blamed, result.language)}</mark>}
        {highlightedLines(after ?? '', result.language)}
      </code>
    </div>
  );
}
