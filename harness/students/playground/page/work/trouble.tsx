import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Trouble } from './store.js';

const KEEP = 'You can still write and grade. Use Save to keep your code as a file.';

const WORDS: Record<Trouble, [fact: string, advice: string]> = {
  refused: ['This browser will not store your work, so it is lost when the page closes.', KEEP],
  newer: [
    'A newer playground has stored work for this exercise. It is left alone, so what you write here is not stored.',
    KEEP,
  ],
  damaged: [
    'The work that was stored for this exercise cannot be read.',
    'If you saved a file, use Open to carry on from it.',
  ],
};

export function TroubleNotice({ trouble }: { trouble: Trouble }): ReactNode {
  const [fact, advice] = WORDS[trouble];
  return (
    <Alert className="notice">
      <b>{fact}</b> {advice}
    </Alert>
  );
}
