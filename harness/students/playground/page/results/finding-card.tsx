import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Finding, Grading } from '../../../../engine/results/result.js';
import { sentenceCase } from '../../../../engine/text/words.js';
import { Output } from '../../../../report/page/parts/output.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import { toneOf } from '../../../../report/page/parts/verdict.js';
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
  const { message, detail, example, line, seenAt, fix } = finding;
  const [isFixShown, setIsFixShown] = useState(false);
  const place = line ?? seenAt?.line;
  const small = { variant: 'default', size: 'xs' } as const;
  return (
    <article className="finding" data-tone={toneOf(finding)}>
      <h3>
        <Prose text={sentenceCase(message)} />
      </h3>
      {detail && (
        <p>
          <Prose text={detail} call={example?.call} />
        </p>
      )}
      {!example?.search && <Output text={example?.output} />}
      <div className="question">
        {fix && isFixShown ? (
          <FixDiff fix={fix} result={grading} />
        ) : (
          <p>
            <Prose text={hintOf(finding)} />
          </p>
        )}
        <div className="degrees">
          {place !== undefined && (
            <Button {...small} onClick={() => goToLine(place)}>
              {line === undefined ? 'It showed at line' : 'Go to line'} {place}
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
