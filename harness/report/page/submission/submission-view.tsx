import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { assumptionsOf } from '../../../engine/results/graded-as.js';
import { count } from '../../../engine/text/words.js';
import { feedbackOf } from '../../feedback/feedback.js';
import { CopyButton } from '../parts/copy.js';
import { MarkdownSource } from '../parts/markdown-source.js';
import { Panel } from '../parts/panel.js';
import { Verdict } from '../parts/verdict.js';
import { ReviewPanel } from '../review/review-panel.js';
import { useReviews, withComment } from '../review/reviews.js';
import type { Entry } from '../roster.js';
import { CheckList } from './check-list.js';
import { Evidence } from './evidence.js';
import { ProbeChart } from './probe-chart.js';

export function SubmissionView({ entry }: { entry: Entry }): ReactNode {
  const { id, result, standing, student } = entry;
  const { name, path, exercise, searches } = result;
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
      <CheckList result={result} />
      {student && <ReviewPanel student={student} />}
      <Evidence
        result={result}
        chart={<ProbeChart result={result} />}
        feedback={
          <Panel
            title="Feedback"
            className="feedback"
            aside={<CopyButton {...copying} look="default" label="Copy Markdown" />}
          >
            <MarkdownSource text={feedback} />
          </Panel>
        }
      />
    </>
  );
}
