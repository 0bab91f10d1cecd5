import { useDocumentTitle } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { assumptionsOf } from '../../../engine/results/graded-as.js';
import { count } from '../../../engine/text/words.js';
import { feedbackOf } from '../../feedback/feedback.js';
import { itemOf } from '../../search-words.js';
import { CopyButton } from '../parts/copy.js';
import { MarkdownSource } from '../parts/markdown-source.js';
import { Panel } from '../parts/panel.js';
import { Verdict } from '../parts/verdict.js';
import { Replay } from '../replay/replay.js';
import { ReviewPanel } from '../review/review-panel.js';
import { useReviews, withComment } from '../review/reviews.js';
import type { Entry } from '../roster.js';
import { Cases } from './cases.js';
import { CheckList } from './check-list.js';
import { Findings } from './findings.js';
import { hasProbesToChart, ProbeChart } from './probe-chart.js';
import { Sources } from './sources.js';

export function SubmissionView({ entry }: { entry: Entry }): ReactNode {
  const { id, result, standing, student } = entry;
  const { name, path, exercise, searches, findings, worstSearch } = result;
  const isStarted = standing !== 'not-started';
  const firstExample = findings.find(({ example }) => example?.search)?.example ?? worstSearch;
  const [{ example, at }, setReplay] = useState({ example: firstExample, at: 0 });
  useDocumentTitle(`${name} · probemark report`);
  const feedback = feedbackOf(withComment(entry, useReviews()));
  const copying = { subject: id, text: () => feedback };

  return (
    <>
      <div className="title-row">
        <div>
          <div className="name-row">
            <h1 tabIndex={-1}>{name.trim() || '(no name)'}</h1>
            <Verdict tone={standing} />
          </div>
          <p className="quiet">
            {[exercise, searches > 0 && count(searches, 'call'), path].filter(Boolean).join(' · ')}
          </p>
          {result.gradedAs &&
            assumptionsOf(result.gradedAs).map((line) => <p key={line}>{line}</p>)}
        </div>
        <CopyButton {...copying} look="filled" label="Copy feedback" />
      </div>
      {result.status !== 'error' && isStarted && <CheckList entry={entry} />}
      {student && <ReviewPanel student={student} />}
      <div className="submission-columns">
        <div>
          <Findings
            result={result}
            replayed={example}
            replay={(next) => setReplay({ example: next, at: 0 })}
          />
          {example?.search && isStarted && (
            <Replay
              key={findings.findIndex((finding) => finding.example === example)}
              example={example}
              search={example.search}
              result={result}
              at={at}
              goTo={(next) => setReplay({ example, at: next })}
            />
          )}
          {hasProbesToChart(result) && <ProbeChart rows={result.probes} item={itemOf(result)} />}
        </div>
        <div>
          <Sources result={result} reading={example?.search?.steps[at]} />
          <Panel
            title="Feedback"
            className="feedback"
            aside={<CopyButton {...copying} look="default" label="Copy Markdown" />}
          >
            <MarkdownSource text={feedback} />
          </Panel>
          {isStarted && <Cases cases={result.cases} />}
        </div>
      </div>
    </>
  );
}
