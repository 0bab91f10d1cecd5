import type { ReactNode } from 'react';
import { spansOf } from '../../feedback/code-spans.js';

/** A finding's sentence, with its code as code. */
export function Prose({ text, call }: { text: string; call?: string }): ReactNode {
  return spansOf(text, call).map((span, nth) =>
    span.isCode ? <code key={nth}>{span.text}</code> : span.text,
  );
}
