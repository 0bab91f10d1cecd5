import type { ReactNode } from 'react';
import { count } from '../../../engine/text/words.js';

const OPEN_LINES = 6;

/** What the solution printed. A long log starts folded. */
export function Output({ text }: { text: string | undefined }): ReactNode {
  if (!text) return null;
  const lines = text.replace(/\n$/, '').split('\n');
  const rest = lines.slice(OPEN_LINES);
  return (
    <div className="output">
      <span>log</span>
      <div>
        <samp>{lines.slice(0, OPEN_LINES).join('\n')}</samp>
        {rest.length > 0 && (
          <details>
            <summary>{count(rest.length, 'more line')}</summary>
            <samp>{rest.join('\n')}</samp>
          </details>
        )}
      </div>
    </div>
  );
}
