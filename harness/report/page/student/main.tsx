import type { ReactNode } from 'react';
import { assumptionsOf } from '../../../engine/results/graded-as.js';
import type { StudentResult } from '../../marks.js';
import { standingOf } from '../../standing.js';
import { Panel } from '../parts/panel.js';
import { Theme } from '../parts/theme.js';
import { Verdict } from '../parts/verdict.js';
import { show } from '../show.js';
import { CheckList } from '../submission/check-list.js';
import { Evidence } from '../submission/evidence.js';

/** One student's feedback. It has no chart, whose library would double the size of every page. */
function StudentView({ result }: { result: StudentResult }): ReactNode {
  return (
    <Theme>
      <main>
        <div className="title-row">
          <div>
            <span className="eyebrow">Feedback on {result.exercise}</span>
            <div className="name-row">
              <h1>{result.name.trim() || 'Your submission'}</h1>
              <Verdict tone={standingOf(result)} />
            </div>
            {result.gradedAs && <p>{assumptionsOf(result.gradedAs).slice(0, 2).join('. ')}</p>}
          </div>
        </div>
        {result.comment && (
          <Panel title="From your mentor" className="mentor-comment">
            <p>{result.comment}</p>
          </Panel>
        )}
        <CheckList result={result} />
        <Evidence result={result} />
      </main>
    </Theme>
  );
}

show<StudentResult>(
  (result) => <StudentView result={result} />,
  'This page is damaged. Ask your mentor for a new copy.',
);
