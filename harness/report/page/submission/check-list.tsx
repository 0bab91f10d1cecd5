import type { ReactNode } from 'react';
import type { CheckStatus, Checks, Grading } from '../../../engine/results/result.js';
import { isNotStarted } from '../../../engine/results/verdict.js';
import { count, grouped } from '../../../engine/text/words.js';
import { itemOf } from '../../search-words.js';
import { worstRowOf } from '../../standing.js';
import { Icon } from '../parts/icon.js';
import { ProbeCount } from '../parts/probe-count.js';

const WORDS: Record<keyof Checks, { title: string; pass: string; fail: string }> = {
  answers: { title: 'Answers', pass: 'Right', fail: 'Some are wrong' },
  halving: { title: 'Halving', pass: 'Halves the window', fail: 'Does not halve' },
  budget: { title: 'Budget', pass: 'Within it', fail: 'Over it' },
  input: { title: 'Caller’s array', pass: 'Left as it was', fail: 'Changed' },
  types: { title: 'Types', pass: 'No errors', fail: 'Errors' },
};

export function CheckList({ result }: { result: Grading }): ReactNode {
  if (result.status === 'error' || isNotStarted(result)) return null;
  const worst = worstRowOf(result);
  const checks = Object.entries(result.checks) as [keyof Checks, CheckStatus][];
  return (
    <dl className="checks">
      {checks.map(([check, status]) => (
        <div key={check}>
          <dt>{WORDS[check].title}</dt>
          <dd data-status={status}>
            <Icon name={status} />
            {status === 'unknown' ? 'Could not tell' : WORDS[check][status]}
          </dd>
        </div>
      ))}
      {worst && (
        <div>
          <dt>Worst on {count(worst.length, itemOf(result))}</dt>
          <dd>
            <span>
              <ProbeCount probes={worst.worst} cutOff={worst.cutOff} />{' '}
              {worst.worst === 1 ? 'probe' : 'probes'}{' '}
              <span className="quiet">(optimum&nbsp;{grouped(worst.optimal)})</span>
            </span>
          </dd>
        </div>
      )}
    </dl>
  );
}
