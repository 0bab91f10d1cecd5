import type { ReactNode } from 'react';

/** What the solution printed. */
export function Output({ text }: { text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <div className="output">
      <span>log</span>
      <samp>{text.replace(/\n$/, '')}</samp>
    </div>
  );
}
