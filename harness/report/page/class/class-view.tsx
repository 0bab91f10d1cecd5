import { NativeSelect } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useMemo } from 'react';
import { count, grouped } from '../../../engine/text/words.js';
import { groupByCause } from '../../causes.js';
import type { Progress } from '../../progress.js';
import { Panel } from '../parts/panel.js';
import { GroupReview } from '../review/group-review.js';
import { MarksBar } from '../review/marks-bar.js';
import { type Entry, exercisesOf } from '../roster.js';
import { filtered, NO_FILTERS, type Selection } from '../selection.js';
import { CauseList } from './cause-list.js';
import { GroupComment } from './group-comment.js';
import { ProbeHistogram } from './probe-histogram.js';
import { ProgressPanel } from './progress-panel.js';
import { SubmissionTable } from './submission-table.js';
import { Toolbar } from './toolbar.js';
import { VerdictSummary } from './verdict-summary.js';

interface Props {
  roster: Entry[];
  progress?: Progress;
  /** The entries that pass the filters, in order. */
  shown: Entry[];
  selection: Selection;
  select(change: Partial<Selection>): void;
}

function Headline({ entries }: { entries: Entry[] }): ReactNode {
  const passed = entries.filter(({ standing }) => standing === 'accepted').length;
  return entries.length === 0 ? (
    'No submissions'
  ) : (
    <>
      {grouped(passed)} of {grouped(entries.length)} {passed === 1 ? 'passes' : 'pass'}
    </>
  );
}

export function ClassView({ roster, progress, shown, selection, select }: Props): ReactNode {
  const { exercise, standing, cause, flag } = selection;
  const exercises = useMemo(() => exercisesOf(roster), [roster]);
  const entries = useMemo(() => filtered(roster, { exercise }), [roster, exercise]);
  const groups = useMemo(() => groupByCause(filtered(entries, { standing })), [entries, standing]);
  const chosen = groups.find(({ key }) => key === cause);
  const hasMarks = roster.some(({ student }) => student);
  const students = [...new Set(chosen?.members.flatMap(({ student }) => student ?? []))];
  const isMixed = exercises.length > 1 && !exercise;
  const subject = isMixed ? count(exercises.length, 'exercise') : exercise || exercises[0];
  useDocumentTitle(subject ? `${subject} · probemark report` : 'probemark report');

  return (
    <>
      <div className="title-row">
        <h1>
          {subject && <span className="eyebrow">{subject} </span>}
          <Headline entries={entries} />
        </h1>
        {exercises.length > 1 && (
          <NativeSelect
            className="no-print"
            aria-label="Exercise"
            data={[{ value: '', label: 'All exercises' }, ...exercises]}
            value={exercise}
            onChange={({ target }) => select({ ...NO_FILTERS, exercise: target.value })}
          />
        )}
      </div>
      <VerdictSummary
        entries={entries}
        chosen={standing}
        choose={(next) => select({ standing: next, cause: '' })}
      />
      {progress && <ProgressPanel progress={progress} roster={roster} exercise={exercise} />}

      {hasMarks && (
        <MarksBar
          chosen={flag}
          choose={(next) => select({ ...NO_FILTERS, exercise, flag: next })}
        />
      )}
      <div className="class-columns">
        <CauseList
          groups={groups}
          isMixed={isMixed}
          chosen={cause}
          choose={(next) => select({ cause: next, flag: '', search: '' })}
        />
        <Panel
          title="Submissions"
          className="submissions"
          aside={
            <Toolbar shown={shown} total={roster.length} selection={selection} select={select} />
          }
        >
          {chosen && <GroupComment group={chosen} />}
          {students.length > 0 && <GroupReview key={cause} members={students} />}
          <SubmissionTable
            shown={shown}
            isMixed={isMixed}
            hasMarks={hasMarks}
            hasProbes={entries.some(({ worst }) => worst)}
            selection={selection}
            select={select}
          />
        </Panel>
      </div>
      <ProbeHistogram entries={entries} />
    </>
  );
}
