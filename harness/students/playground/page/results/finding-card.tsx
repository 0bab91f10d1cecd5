import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Finding, Grading } from '../../../../engine/results/result.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import { toneOf } from '../../../../report/page/parts/verdict.js';
import { FindingWords } from '../../../../report/page/submission/finding-words.js';
import { FixDiff } from '../../../../report/page/submission/fix-diff.js';
import { goToLine } from '../editor/editor.js';

/** The engine's hints for these speak of files and folders, which the page does not have. */
const HINTS = new Map([
  ['empty-file', 'Write your solution in the editor. Reset brings the stub back.'],
  ['types-in-javascript', 'If this is TypeScript, choose TypeScript above the editor.'],
  ['refused-import', 'Remove the import, and put all that your solution needs in the editor.'],
]);

/** The finding's hint, with the page's own names for what a terminal does by commands. */
function hintOf({ cause, hint }: Finding): string {
  return (
    HINTS.get(cause) ??
    hint
      .replace('`probemark list`', '“All exercises”')
      .replace('Grading with --as-written', '“Any search”')
      .replace('name the exercise.', 'paste it into that exercise.')
  );
}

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
