import { ActionIcon, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Grading } from '../../../../engine/results/result.js';
import { count, enough } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { toneOf, Verdict } from '../../../../report/page/parts/verdict.js';
import { itemOf } from '../../../../report/search-words.js';
import { standingOf, worstRowOf } from '../../../../report/standing.js';
import type { Session } from '../grading/use-session.js';
import { addressOf } from '../navigation/address.js';
import { Assumptions } from './assumptions.js';
import { FindingCard } from './finding-card.js';
import { findingsIn } from './shown.js';

type Props = Session & { grading: Grading };

export function headlineOf(grading: Grading): string {
  if (grading.status === 'pass') return 'It passes';
  if (grading.status === 'error') return 'It could not be graded';
  return standingOf(grading) === 'not-started' ? 'Not started yet' : 'It does not pass yet';
}

function Pager({ grading, nth, show }: Pick<Props, 'grading' | 'nth' | 'show'>): ReactNode {
  const { length } = findingsIn(grading);
  const noun = grading.status === 'pass' ? 'note' : 'fault';
  const turn = (label: string, by: number, icon: 'left' | 'right'): ReactNode => (
    <ActionIcon
      variant="default"
      aria-label={`${label} ${noun}`}
      onClick={() => show((nth + by + length) % length)}
    >
      <Icon name={icon} />
    </ActionIcon>
  );
  return (
    length > 1 && (
      <div className="faults">
        {turn('Previous', -1, 'left')}
        <span aria-live="polite">{`${noun} ${nth + 1} of ${length}`}</span>
        {turn('Next', 1, 'right')}
      </div>
    )
  );
}

function praiseOf(grading: Grading): string {
  const row = worstRowOf(grading);
  const right = `All ${count(grading.searches, 'call')} gave the right answer.`;
  if (!row) return right;
  return `${right} On ${count(row.length, itemOf(grading))} it took at most ${count(row.worst, 'probe')}; ${enough(row.optimal)}.`;
}

export function Outcome({ grading, nth, show, next, gradeFunction }: Props): ReactNode {
  const standing = standingOf(grading);
  const isPass = grading.status === 'pass';
  const wasSearched = grading.status !== 'error' && standing !== 'not-started';
  const finding = findingsIn(grading)[nth];
  return (
    <section className="outcome" aria-label="Verdict" data-tone={standing}>
      <div className="headline">
        <span className="badge">
          <Icon name={isPass ? 'pass' : wasSearched ? 'fail' : 'unknown'} />
        </span>
        <h2>{headlineOf(grading)}</h2>
        {finding && wasSearched && <Verdict tone={toneOf(finding)} />}
        <Pager grading={grading} nth={nth} show={show} />
        {isPass && next && !next.asWritten && (
          <Button
            component="a"
            href={addressOf(next)}
            size="xs"
            rightSection={<Icon name="right" />}
          >
            Next: {next.title}
          </Button>
        )}
      </div>
      {grading.gradedAs && <Assumptions gradedAs={grading.gradedAs} choose={gradeFunction} />}
      {isPass && <p className="praise">{praiseOf(grading)}</p>}
      {finding && <FindingCard key={nth} finding={finding} grading={grading} />}
    </section>
  );
}
