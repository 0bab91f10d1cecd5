import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CaseResult } from '../../../engine/results/result.js';
import { capitalised, count, grouped } from '../../../engine/text/words.js';
import { Icon } from '../parts/icon.js';
import { Output } from '../parts/output.js';
import { Panel } from '../parts/panel.js';
import { useIsPrinting } from '../parts/printing.js';

const STATUSES = { fail: 'failed', skipped: 'skipped', pass: 'passed' } as const;
/** More failures than this say the same thing over and over, so they start folded. */
const FEW = 5;

function Case({
  result: { description, status, message, output },
}: {
  result: CaseResult;
}): ReactNode {
  return (
    <li data-status={status}>
      <Icon name={status === 'skipped' ? 'unknown' : status} />
      <div>
        <VisuallyHidden>{STATUSES[status]}: </VisuallyHidden>
        {capitalised(description)}
        {message && <p className="quiet">{message}</p>}
        <Output text={output} />
      </div>
    </li>
  );
}

export function Cases({ cases }: { cases: CaseResult[] }): ReactNode {
  const isPrinting = useIsPrinting();
  if (cases.every(({ status }) => status === 'skipped')) return null;
  const passed = cases.filter(({ status }) => status === 'pass').length;
  return (
    <Panel
      title="Canonical cases"
      className="cases"
      aside={
        <span className="quiet">
          {grouped(passed)} of {grouped(cases.length)} pass
        </span>
      }
    >
      {Object.entries(STATUSES).map(([status, word]) => {
        const group = cases.filter((each) => each.status === status);
        const logs = group.filter(({ output }) => output).length;
        return (
          group.length > 0 && (
            <details key={status} open={status === 'fail' && (group.length <= FEW || isPrinting)}>
              <summary>
                {count(group.length, 'case')} {word}
                {logs > 0 && <span className="quiet"> · {grouped(logs)} with logs</span>}
              </summary>
              <ul>
                {group.map((each) => (
                  <Case key={each.uuid} result={each} />
                ))}
              </ul>
            </details>
          )
        );
      })}
    </Panel>
  );
}
