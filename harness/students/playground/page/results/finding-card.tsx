import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Finding, Grading } from '../../../../engine/results/result.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import { toneOf } from '../../../../report/page/parts/verdict.js';
import { FindingWords } from '../../../../report/page/submission/finding-words.js';
import { FixDiff } from '../../../../report/page/submission/fix-diff.js';
import { goToLine } from '../editor/editor.js';
import { hintOf } from './hint.js';

/** Help by degrees: the example and a question, and the fix only once it is asked for. */
export function FindingCard({
  finding,
  grading,
}: {
  finding: Finding;
  grading: Grading;
}): ReactNode {
  const { line, fix } = finding;
  const [isFixShown, setIsFixShown] = useState(false);

  const small = { variant: 'default', size: 'xs' } as const;
  return (
    <article className="finding" data-tone={toneOf(finding)}>
      <FindingWords finding={finding} />
      <div className="question">
        {fix && isFixShown ? (
          <FixDiff finding={finding} result={grading} />
        ) : (
          <p>
            <Prose text={hintOf(finding)} />
          </p>
        )}
        <div className="degrees">
          {line !== undefined && (
            <Button {...small} onClick={() => goToLine(line)}>
              Go to line {line}
            </Button>
          )}
          {fix && (
            <Button
              {...small}
              aria-expanded={isFixShown}
              onClick={() => setIsFixShown(!isFixShown)}
            >
              {isFixShown ? 'Hide the fix' : 'Show the fix'}
            </Button>
          )}
        </div>
      </div>
    </article>
  );
}
