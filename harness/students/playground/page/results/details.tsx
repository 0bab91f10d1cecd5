import type { ReactNode } from 'react';
import type { Grading } from '../../../../engine/results/result.js';
import { notesOf } from '../../../../engine/results/verdict.js';
import { Cases } from '../../../../report/page/submission/cases.js';
import { CheckList } from '../../../../report/page/submission/check-list.js';
import { ProbeChart } from '../../../../report/page/submission/probe-chart.js';
import { FindingCard } from './finding-card.js';

/** Every check and case, and the chart of probes. */
export function Details({ grading }: { grading: Grading }): ReactNode {
  const { status, cases } = grading;
  return (
    <div className="details">
      <CheckList result={grading} />
      <Cases cases={cases} />
      <ProbeChart result={grading} />
      {status !== 'pass' &&
        notesOf(grading).map((note) => (
          <FindingCard key={note.cause} finding={note} grading={grading} />
        ))}
    </div>
  );
}
