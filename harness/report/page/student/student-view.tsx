import { type ReactNode, useState } from 'react';
import { assumptionsOf } from '../../../engine/results/graded-as.js';
import type { StudentResult } from '../../marks.js';
import { Panel } from '../parts/panel.js';
import { Theme } from '../parts/theme.js';
import { Verdict } from '../parts/verdict.js';
import { Replay } from '../replay/replay.js';
import { type Entry, rosterOf } from '../roster.js';
import { Cases } from '../submission/cases.js';
import { CheckList } from '../submission/check-list.js';
import { Findings } from '../submission/findings.js';
import { Sources } from '../submission/sources.js';

/** One student's feedback. It has no chart, whose library would double the size of every page. */
export function StudentView({ result }: { result: StudentResult }): ReactNode {
  const [entry] = rosterOf([result]) as [Entry];
  const examples = result.findings.flatMap(({ example }) => (example?.search ? [example] : []));
  const [replay, setReplay] = useState({ example: examples[0] ?? result.worstSearch, at: 0 });
  const { example, at } = replay;
  const hasRun = result.status !== 'error' && entry.standing !== 'not-started';
  return (
    <Theme>
      <main>
        <div className="title-row">
          <div>
            <span className="eyebrow">Feedback on {result.exercise}</span>
            <div className="name-row">
              <h1>{result.name.trim() || 'Your submission'}</h1>
              <Verdict tone={entry.standing} />
            </div>
            {result.gradedAs && <p>{assumptionsOf(result.gradedAs)[0]}</p>}
          </div>
        </div>
        {result.comment && (
          <Panel title="From your mentor" className="mentor-comment">
            <p>{result.comment}</p>
          </Panel>
        )}
        {hasRun && <CheckList entry={entry} />}
        <div className="submission-columns">
          <div>
            <Findings
              result={result}
              replayed={example}
              replay={(next) => setReplay({ example: next, at: 0 })}
            />
            {hasRun && example?.search && (
              <Replay
                key={examples.indexOf(example)}
                {...{ example, result, at }}
                search={example.search}
                goTo={(next) => setReplay({ ...replay, at: next })}
              />
            )}
          </div>
          <div>
            <Sources result={result} reading={example?.search?.steps[at]} />
            {hasRun && <Cases cases={result.cases} />}
          </div>
        </div>
      </main>
    </Theme>
  );
}
