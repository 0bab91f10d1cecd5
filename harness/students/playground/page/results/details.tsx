import type { ReactNode } from 'react';
import type { Grading } from '../../../../engine/results/result.js';
import { notesOf } from '../../../../engine/results/verdict.js';
import { type Entry, rosterOf } from '../../../../report/page/roster.js';
import { Cases } from '../../../../report/page/submission/cases.js';
import { CheckList } from '../../../../report/page/submission/check-list.js';
import { hasProbesToChart, ProbeChart } from '../../../../report/page/submission/probe-chart.js';
import { itemOf } from '../../../../report/search-words.js';
import { FindingCard } from './finding-card.js';

/** Every check and case, and the chart of probes. */
export function Details({ grading }: { grading: Grading }): ReactNode {
  const [entry] = rosterOf([{ name: '', path: '', ...grading }]) as [Entry];
  const { status, cases, probes } = grading;
  return (
    <div className="details">
      <CheckList entry={entry} />
      <Cases cases={cases} />
      {hasProbesToChart(grading) && <ProbeChart rows={probes} item={itemOf(grading)} />}
      {status !== 'pass' &&
        notesOf(grading).map((note) => (
          <FindingCard key={note.cause} finding={note} grading={grading} />
        ))}
    </div>
  );
}
