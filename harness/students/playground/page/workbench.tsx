import { useDocumentTitle, useHotkeys } from '@mantine/hooks';
import { type ReactNode, useDeferredValue, useState } from 'react';
import type { Example } from '../../../engine/results/result.js';
import { Prose } from '../../../report/page/parts/prose.js';
import { Replay } from '../../../report/page/replay/replay.js';
import { ProbeChart } from '../../../report/page/submission/probe-chart.js';
import { itemOf } from '../../../report/search-words.js';
import type { Task } from '../contents.js';
import type { Request } from '../worker/protocol.js';
import { Editor } from './editor/editor.js';
import { GradeBar } from './editor/grade-bar.js';
import { Toolbar } from './editor/toolbar.js';
import type { Grader } from './grading/grader.js';
import { useAnswer } from './grading/use-answer.js';
import { Instructions } from './instructions/instructions.js';
import { Outcome } from './results/outcome.js';
import { OwnInput } from './results/own-input.js';
import { gradingIn, type Showing, showingOf } from './results/showing.js';
import type { Store, Work } from './work/store.js';
import { TroubleNotice } from './work/trouble.js';

interface Props {
  task: Task;
  next: Task | undefined;
  store: Store;
  grader: Grader;
}

export function Workbench({ task, next, store, grader }: Props): ReactNode {
  const { id, title, blurb, exercise, fileStem, stubs } = task;
  useDocumentTitle(`${title} · probemark playground`);
  const workNow = (): Work =>
    store.read(id).work ?? { language: 'ts', text: stubs.ts, passed: false };
  const change = (part: Partial<Work>): void => store.write(id, { ...workNow(), ...part });
  const work = workNow();
  const { trouble } = store.read(id);
  const source = { file: `${fileStem}.${work.language}`, text: work.text };

  const graded = useAnswer(grader);
  const tried = useAnswer(grader);
  const [showing, setShowing] = useState<Showing>();
  const grading = gradingIn(graded.last?.answer);
  const isCurrent = (request: Request | undefined): boolean =>
    request?.source.text === source.text && request.source.file === source.file;

  const chosenFunction = graded.last?.request.asWritten?.function;
  const requestFor = (name: string | undefined): Request => {
    const asWritten = task.asWritten && { ...task.asWritten, function: name };
    return { id, exercise, asWritten, source };
  };

  const gradeFunction = async (name: string | undefined): Promise<void> => {
    tried.forget();
    const request = requestFor(name);
    const answer = await graded.ask(request);
    if (!answer) return;
    // The function that was chosen has been renamed or deleted since.
    if (gradingIn(answer)?.findings[0]?.cause === 'no-such-function')
      return gradeFunction(undefined);
    setShowing(showingOf(request, answer));
    if ('grading' in answer) change({ passed: answer.grading.status === 'pass' });
  };
  const grade = (): Promise<void> => gradeFunction(chosenFunction);
  const tryInput = async (input: string): Promise<void> => {
    const request = { ...requestFor(chosenFunction), input };
    const answer = await tried.ask(request);
    if (answer && 'tried' in answer) setShowing(showingOf(request, answer));
  };
  const replay = (example: Example): void =>
    setShowing(graded.last && showingOf(graded.last.request, graded.last.answer, example));
  const replace = (other: Work): void => {
    graded.forget();
    tried.forget();
    setShowing(undefined);
    change(other);
  };
  useHotkeys([['mod+Enter', grade]], [], true);

  // The chart is slow to draw, and the verdict does not wait for it.
  const charted = useDeferredValue(grading);
  const step = showing?.example.search?.steps[showing.at];
  return (
    <>
      <div className="task-title">
        <h1 tabIndex={-1}>{title}</h1>
        <p>
          <Prose text={blurb} />
        </p>
      </div>
      {trouble && <TroubleNotice trouble={trouble} />}
      <div className="bench">
        <Instructions markdown={task.instructions} />
        <section className="panel code" aria-label="Your code">
          <Toolbar stubs={stubs} work={work} source={source} change={change} replace={replace} />
          <Editor
            text={work.text}
            language={work.language}
            onChange={(text) => change({ text })}
            findings={isCurrent(graded.last?.request) ? grading?.findings : undefined}
            readingLine={isCurrent(showing?.request) ? step?.line : undefined}
          />
          <GradeBar asking={graded} isStale={!isCurrent(graded.last?.request)} grade={grade} />
        </section>
      </div>
      <div className="results" aria-busy={graded.isBusy}>
        <Outcome
          answered={graded.last}
          next={next}
          replayed={showing?.example}
          replay={replay}
          chooseFunction={gradeFunction}
        />
        <div className="searching">
          {task.sampleInput !== undefined && (
            <OwnInput task={task} asking={tried} tryInput={tryInput} />
          )}
          {showing?.example.search && (
            <Replay
              key={showing.serial}
              example={showing.example}
              search={showing.example.search}
              result={showing.result}
              at={showing.at}
              goTo={(at) => setShowing({ ...showing, at })}
            />
          )}
        </div>
        {charted?.probes.some(({ worst }) => worst > 0) && (
          <ProbeChart rows={charted.probes} item={itemOf(charted)} />
        )}
      </div>
    </>
  );
}
