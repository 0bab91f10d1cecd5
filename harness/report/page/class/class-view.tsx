import { NativeSelect } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useMemo } from 'react';
import { count, grouped } from '../../../engine/text/words.js';
import { groupByCause } from '../../causes.js';
import type { Progress } from '../../progress.js';
import { Panel } from '../parts/panel.js';
import { GroupReview } from '../review/group-review.js';
import { MarksBar } from '../review/marks-bar.js';
import { exercisesOf } from '../roster.js';
import type { View } from '../selection.js';
import { filtered, NO_FILTERS } from '../selection.js';
import { CauseList } from './cause-list.js';
import { GroupComment } from './group-comment.js';
import { ProbeHistogram } from './probe-histogram.js';
import { ProgressPanel } from './progress-panel.js';
import { SubmissionTable } from './submission-table.js';
import { Toolbar } from './toolbar.js';
import { VerdictSummary } from './verdict-summary.js';

export function ClassView({ progress, ...view }: View & { progress?: Progress }): ReactNode {
  const { roster, exercise, standing, cause, isMixed, select } = view;
  const exercises = useMemo(() => exercisesOf(roster), [roster]);
  const entries = useMemo(() => filtered(roster, { exercise }), [roster, exercise]);
  const groups = useMemo(() => groupByCause(filtered(entries, { standing })), [entries, standing]);
  const chosen = groups.find(({ key }) => key === cause);
  const passed = entries.filter((entry) => entry.standing === 'accepted').length;
  const students = [...new Set(chosen?.members.flatMap(({ student }) => student ?? []))];

  const subject = isMixed ? count(exercises.length, 'exercise') : exercise || exercises[0];
  useDocumentTitle(subject ? `${subject} · probemark report` : 'probemark report');

  return (
    <>
      <div className="title-row">
        <h1>
          {subject && <span className="eyebrow">{subject} </span>}
          {entries.length === 0
            ? 'No submissions'
            : `${grouped(passed)} of ${grouped(entries.length)} ${passed === 1 ? 'passes' : 'pass'}`}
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
      <VerdictSummary {...view} entries={entries} />
      {progress && <ProgressPanel {...view} progress={progress} />}
      {roster.some(({ student }) => student) && <MarksBar {...view} />}
      <div className="class-columns">
        <CauseList {...view} groups={groups} />
        <Panel title="Submissions" className="submissions" aside={<Toolbar {...view} />}>
          {chosen && <GroupComment group={chosen} />}
          {students.length > 0 && <GroupReview key={cause} members={students} />}
          <SubmissionTable {...view} entries={entries} />
        </Panel>
      </div>
      <ProbeHistogram entries={entries} />
    </>
  );
}
