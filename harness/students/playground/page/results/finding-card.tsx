import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Example, Finding, Grading } from '../../../../engine/results/result.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import { toneOf, Verdict } from '../../../../report/page/parts/verdict.js';
import { FindingWords } from '../../../../report/page/submission/finding-words.js';
import { FixDiff } from '../../../../report/page/submission/fix-diff.js';
import { goToLine } from '../editor/editor.js';
import { hintOf } from './hint.js';

interface Props {
  finding: Finding;
  grading: Grading;
  isFirstOfSeveral: boolean;
  /** Absent when its example is in the replay already. */
  replay: ((example: Example) => void) | undefined;
}

/** Help by degrees: the line and a question, and the fix only once it is asked for. */
export function FindingCard({ finding, grading, isFirstOfSeveral, replay }: Props): ReactNode {
  const { example, line, fix } = finding;
  const [isFixShown, setIsFixShown] = useState(false);
  const small = { variant: 'default', size: 'xs' } as const;
  return (
    <article className="finding" data-tone={toneOf(finding)}>
      <div className="finding-meta">
        <Verdict tone={toneOf(finding)} />
        {isFirstOfSeveral && <b>Fix this first</b>}
      </div>
      <FindingWords finding={finding} result={grading} />
      <p className="question">
        <Prose text={hintOf(finding)} />
      </p>
      <div className="degrees">
        {line !== undefined && (
          <Button {...small} onClick={() => goToLine(line)}>
            Go to line {line}
          </Button>
        )}
        {example?.search && replay && (
          <Button {...small} onClick={() => replay(example)}>
            Replay this example
          </Button>
        )}
        {fix && (
          <Button {...small} aria-expanded={isFixShown} onClick={() => setIsFixShown(!isFixShown)}>
            {isFixShown ? 'Hide the fix' : 'Show the fix'}
          </Button>
        )}
      </div>
      {fix && isFixShown && <FixDiff fix={fix} />}
    </article>
  );
}
