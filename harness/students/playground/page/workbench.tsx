import { Alert } from '@mantine/core';
import { useDidUpdate, useHotkeys } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Task } from '../contents.js';
import { Console } from './editor/console.js';
import { Editor } from './editor/editor.js';
import { GradeBar } from './editor/grade-bar.js';
import { Toolbar } from './editor/toolbar.js';
import { Explanation } from './explanation.js';
import { useSession } from './grading/use-session.js';
import type { Trouble } from './work/store.js';
import type { Playground } from './work/work.js';

const KEEP = 'You can still write and grade. Use Save to keep your code as a file.';

const WORDS: Record<Trouble, [fact: string, advice: string]> = {
  refused: ['This browser will not store your work, so it is lost when the page closes.', KEEP],
  newer: [
    'A newer playground has stored work for this exercise. It is left alone, so what you write here is not stored.',
    KEEP,
  ],
  damaged: [
    'The work that was stored for this exercise cannot be read.',
    'If you saved a file, use Open to carry on from it.',
  ],
};

function TroubleNotice({ trouble }: { trouble: Trouble }): ReactNode {
  const [fact, advice] = WORDS[trouble];
  return (
    <Alert className="notice">
      <b>{fact}</b> {advice}
    </Alert>
  );
}

interface Props extends Playground {
  task: Task;
  /** Grows when a file is opened, after which no result holds. */
  openings: number;
}

export function Workbench({ task, openings, ...playground }: Props): ReactNode {
  const session = useSession(task, playground);
  const { trouble } = playground.store.read(task.id);
  useDidUpdate(session.forget, [openings]);
  useHotkeys([['mod+Enter', session.grade]], [], true);
  return (
    <>
      {trouble && <TroubleNotice trouble={trouble} />}
      <div className="bench">
        <section className="panel code" aria-label="Your code">
          <Toolbar {...session} />
          <Editor {...session} />
          <Console {...session} />
          <GradeBar {...session} />
        </section>
        <Explanation {...session} />
      </div>
    </>
  );
}
