import type { ReactNode } from 'react';
import type { FailCode, Finding } from '../../../engine/results/result.js';
import { withholdsMark } from '../../../engine/results/score.js';
import { STANDING_LABELS, type Standing } from '../../standing.js';

type Tone = Standing | 'note';

export function toneOf({ severity, code, cause }: Finding): Tone {
  if (severity === 'note') return 'note';
  if (code === 'does-not-load' && withholdsMark(cause)) return 'not-graded';
  return cause === 'not-started' || cause === 'not-handed-in' ? cause : (code as FailCode);
}

export function Verdict({ tone }: { tone: Tone }): ReactNode {
  return (
    <span className="verdict" data-tone={tone}>
      {tone === 'note' ? 'Note' : STANDING_LABELS[tone]}
    </span>
  );
}
