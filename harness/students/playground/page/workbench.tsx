import { useDidUpdate, useHotkeys } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Task } from '../contents.js';
import { Console } from './editor/console.js';
import { Editor } from './editor/editor.js';
import { GradeBar } from './editor/grade-bar.js';
import { Toolbar } from './editor/toolbar.js';
import { Explanation } from './explanation.js';
import type { Grader } from './grading/grader.js';
import { useSession } from './grading/use-session.js';
import { outputIn } from './results/shown.js';
import { litLine, printedBy } from './stepping/position.js';
import type { Store } from './work/store.js';
import { TroubleNotice } from './work/trouble.js';
import { workOn } from './work/work.js';

interface Props {
  task: Task;
  next: Task | undefined;
  store: Store;
  grader: Grader;
  /** Grows when a file is opened, after which no result holds. */
  openings: number;
}

export function Workbench({ task, next, store, grader, openings }: Props): ReactNode {
  const session = useSession(task, store, grader);
  const { graded, answered, finding, stepping, isCurrent, edit, reset, grade } = session;
  const work = workOn(task, store);
  const { trouble } = store.read(task.id);
  const isStale = !isCurrent(graded.last);
  useDidUpdate(session.forget, [openings]);
  useHotkeys([['mod+Enter', grade]], [], true);

  const { replay, position } = stepping ?? {};
  const isStepping = replay && position;
  return (
    <>
      {trouble && <TroubleNotice trouble={trouble} />}
      <div className="bench">
        <section className="panel code" aria-label="Your code">
          <Toolbar {...{ task, work, edit, reset }} />
          <Editor
            text={work.text}
            language={work.language}
            onChange={(text) => edit({ text })}
            finding={finding}
            isStale={isStale}
            readingLine={isStepping && isCurrent(answered) ? litLine(replay, position) : undefined}
          />
          <Console
            language={work.language}
            loaded={outputIn(answered?.answer)}
            call={
              isStepping && {
                text: replay.example.call,
                output: printedBy(replay, position),
                isByLine: position.by === 'line',
              }
            }
          />
          <GradeBar asking={graded} finding={finding} isStale={isStale} grade={grade} />
        </section>
        <Explanation {...{ task, next, session }} />
      </div>
    </>
  );
}
