import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Fix } from '../../../engine/results/result.js';
import { claimOf, hunksOf } from '../../diff.js';
import { highlightedLines } from '../parts/highlight.js';

const SPOKEN = { ' ': '', '-': 'Removed: ', '+': 'Added: ' };

export function FixDiff({ fix }: { fix: Fix }): ReactNode {
  const hunks = hunksOf(fix);
  const spansFiles = hunks.some(({ file }) => file !== hunks[0]?.file);
  return (
    <figure className="fix">
      <figcaption>{claimOf(fix)}</figcaption>
      {hunks.map(({ file, line: first, lines }) => (
        <div key={`${file}:${first}`} className="hunk">
          {spansFiles && <p className="quiet">{file}</p>}
          {lines.map(({ sign, line, text }, nth) => (
            <div key={nth} className="line" data-line={line} data-sign={sign}>
              <VisuallyHidden>{SPOKEN[sign]}</VisuallyHidden>
              <code>{highlightedLines(text)}</code>
            </div>
          ))}
        </div>
      ))}
    </figure>
  );
}
