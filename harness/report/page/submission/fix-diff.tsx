import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { isNotebook } from '../../../engine/languages/names.js';
import { cellOf, placeName } from '../../../engine/results/place.js';
import type { Finding, Grading } from '../../../engine/results/result.js';
import { claimOf, hunksOf, ownPartOf } from '../../diff.js';
import { highlightedLines } from '../parts/highlight.js';

const SPOKEN = { ' ': '', '-': 'Removed: ', '+': 'Added: ' };

export function FixDiff({ finding, result }: { finding: Finding; result: Grading }): ReactNode {
  const { fix } = finding;
  if (!fix) return null;
  const own = ownPartOf(fix, finding, result);
  const hunks = hunksOf(own);
  const spansFiles = hunks.some(({ file }) => file !== hunks[0]?.file);
  return (
    <figure className="fix">
      <figcaption>{claimOf(fix, own.edits)}</figcaption>
      {hunks.map(({ file, line: first, lines }) => (
        <div key={`${file}:${first}`} className="hunk">
          {(spansFiles || isNotebook(file)) && (
            <p className="quiet">{placeName({ file, line: first }, result)}</p>
          )}
          {lines.map(({ sign, line, text }, nth) => (
            <div
              key={nth}
              className="line"
              data-line={cellOf({ file, line }, result)?.line ?? line}
              data-sign={sign}
            >
              <VisuallyHidden>{SPOKEN[sign]}</VisuallyHidden>
              <code>{highlightedLines(text, result.language)}</code>
            </div>
          ))}
        </div>
      ))}
    </figure>
  );
}
