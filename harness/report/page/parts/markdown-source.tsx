import type { ReactNode } from 'react';

const FENCED = /^((`{3,})\w*\n[\s\S]*?\n\2\n)/m;
const LABEL = /^(### .*|\*\*.*?\*\*)/m;

function labelled(text: string): ReactNode {
  return text.split(LABEL).map((part, nth) => (nth % 2 === 1 ? <b key={nth}>{part}</b> : part));
}

/** Markdown exactly as it is copied, with its labels in bold and its pictures kept in line. */
export function MarkdownSource({ text }: { text: string }): ReactNode {
  // `split` also yields each block's fence, which is already part of the block.
  const parts = text.split(FENCED).filter((_, nth) => nth % 3 !== 2);
  return (
    <div className="markdown">
      {parts.map((part, nth) =>
        nth % 2 === 0 ? (
          <span key={nth}>{labelled(part)}</span>
        ) : (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
          <pre key={nth} tabIndex={0}>
            {part}
          </pre>
        ),
      )}
    </div>
  );
}
