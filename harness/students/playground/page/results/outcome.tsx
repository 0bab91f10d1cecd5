import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Example, Grading } from '../../../../engine/results/result.js';
import { count } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { Panel } from '../../../../report/page/parts/panel.js';
import { type Entry, rosterOf } from '../../../../report/page/roster.js';
import { Cases } from '../../../../report/page/submission/cases.js';
import { CheckList } from '../../../../report/page/submission/check-list.js';
import { standingOf } from '../../../../report/standing.js';
import type { Task } from '../../contents.js';
import type { Answered } from '../grading/use-answer.js';
import { addressOf } from '../navigation.js';
import { Assumptions } from './assumptions.js';
import { FindingCard } from './finding-card.js';
import { gradingIn } from './showing.js';

interface Props {
  answered: Answered | undefined;
  next: Task | undefined;
  replayed: Example | undefined;
  replay(example: Example): void;
  chooseFunction(name: string): void;
}

export function headlineOf(grading: Grading): string {
  if (grading.status === 'pass') return 'It passes';
  if (grading.status === 'error') return 'It could not be graded';
  return standingOf(grading) === 'not-started' ? 'Not started yet' : 'It does not pass yet';
}

export function Outcome({ answered, next, replayed, replay, chooseFunction }: Props): ReactNode {
  const answer = answered?.answer;
  const grading = gradingIn(answer);
  if (!grading) {
    return (
      <Panel title="Verdict" className="verdicts">
        <p className="empty">
          {answer && 'complaint' in answer
            ? answer.complaint
            : 'Press Grade when you are ready. Your code runs here in the browser, and is sent nowhere.'}
        </p>
      </Panel>
    );
  }

  const { status, searches, findings, gradedAs } = grading;
  const [entry] = rosterOf([{ name: '', path: '', ...grading }]) as [Entry];
  const wasSearched = status !== 'error' && entry.standing !== 'not-started';
  const hasExamples = findings.some(({ example }) => example?.search) && wasSearched;
  return (
    <div className="verdicts">
      <section className="panel outcome" aria-label="Verdict" data-tone={entry.standing}>
        <div className="headline">
          <span className="badge">
            <Icon name={status === 'pass' ? 'pass' : wasSearched ? 'fail' : 'unknown'} />
          </span>
          <div>
            <h2>{headlineOf(grading)}</h2>
            {wasSearched && <p className="quiet">Graded on {count(searches, 'call')}</p>}
          </div>
          {status === 'pass' && next && !next.asWritten && (
            <Button
              component="a"
              href={addressOf(next)}
              variant="default"
              size="xs"
              rightSection={<Icon name="right" />}
            >
              Next: {next.title}
            </Button>
          )}
        </div>
        {gradedAs && <Assumptions gradedAs={gradedAs} choose={chooseFunction} />}
        {wasSearched && <CheckList entry={entry} />}
        {findings.map((finding, nth) => (
          <FindingCard
            key={`${answered?.serial} ${nth}`}
            finding={finding}
            grading={grading}
            isFirstOfSeveral={nth === 0 && findings[1]?.severity === 'fail'}
            replay={hasExamples && finding.example !== replayed ? replay : undefined}
          />
        ))}
      </section>
      {wasSearched && <Cases cases={grading.cases} />}
    </div>
  );
}
