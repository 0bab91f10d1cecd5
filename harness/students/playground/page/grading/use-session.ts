import { useState } from 'react';
import type { Finding } from '../../../../engine/results/result.js';
import type { Task } from '../../contents.js';
import type { Request } from '../../worker/protocol.js';
import { findingsIn, gradingIn, replayIn } from '../results/shown.js';
import { litLine, type Position, startOf } from '../stepping/position.js';
import type { Stepping } from '../stepping/stepper.js';
import type { Work } from '../work/store.js';
import type { Playground } from '../work/work.js';
import { fileOf, requestFor, withVerdict, workOn } from '../work/work.js';
import { type Answered, type Asking, useAnswer } from './use-answer.js';

export type Tab = 'instructions' | 'result' | 'input' | 'details';

/** A student's sitting at one task: what has been asked of the grader, and what is on show. */
export interface Session {
  task: Task;
  next: Task | undefined;
  work: Work;
  graded: Asking;
  tried: Asking;
  tab: Tab;
  /** The answer that the tab is about. */
  answered: Answered | undefined;
  nth: number;
  finding: Finding | undefined;
  stepping: Stepping | undefined;
  /** The code has changed since its last grading. */
  isStale: boolean;
  /** The line of the editor at which the replay stands. */
  readingLine: number | undefined;
  setTab(tab: Tab): void;
  show(nth: number): void;
  edit(part: Partial<Work>): void;
  forget(): void;
  reset(): void;
  grade(): void;
  gradeFunction(name: string): void;
  tryInput(input: string): void;
}

export function useSession(task: Task, { tasks, store, grader }: Playground): Session {
  const graded = useAnswer(grader);
  const tried = useAnswer(grader);
  const [tab, setTab] = useState<Tab>('instructions');
  const [paged, setPaged] = useState<{ serial?: number; nth: number }>({ nth: 0 });
  const [moved, setMoved] = useState<Position & { of: string }>();

  const isTo = (request: Request | undefined, work: Work): boolean =>
    request?.source.text === work.text && request.source.file === fileOf(task, work).file;
  const chosenFunction = graded.last?.request.asWritten?.function;
  const requestWith = (name: string | undefined): Request => ({
    ...requestFor(task, workOn(task, store)),
    asWritten: task.asWritten && { ...task.asWritten, function: name },
  });
  const gradeFunction = async (name: string | undefined): Promise<void> => {
    tried.forget();
    setTab('result');
    const request = requestWith(name);
    const grading = gradingIn(await graded.ask(request));
    // The function that was chosen has been renamed or deleted since.
    if (grading?.findings[0]?.cause === 'no-such-function') return gradeFunction(undefined);
    const work = workOn(task, store);
    if (grading && isTo(request, work)) store.write(task.id, withVerdict(work, grading));
  };
  const forget = (): void => {
    graded.forget();
    tried.forget();
    setTab('instructions');
  };
  const edit = (part: Partial<Work>): void => {
    const work = { ...workOn(task, store), ...part };
    const answer = isTo(graded.last?.request, work) ? graded.last?.answer : undefined;
    store.write(task.id, withVerdict(work, gradingIn(answer)));
  };

  const nth = paged.serial === graded.last?.serial ? paged.nth : 0;
  const finding = findingsIn(gradingIn(graded.last?.answer))[nth];
  const answered = tab === 'input' ? (tried.last ?? graded.last) : graded.last;
  const isStepped = tab === 'input' ? tried.last !== undefined : tab === 'result';
  const replay = isStepped
    ? replayIn(answered?.answer, tab === 'result' ? finding : undefined)
    : undefined;
  const of = `${answered?.serial} ${nth}`;
  const stepping = replay && {
    replay,
    source: answered?.request.source.text ?? '',
    position: moved?.of === of ? moved : startOf(replay, moved?.by ?? 'probe'),
    move: (position: Position) => setMoved({ ...position, of }),
  };

  const work = workOn(task, store);
  return {
    task,
    next: tasks[tasks.indexOf(task) + 1],
    work,
    graded,
    tried,
    tab,
    answered,
    nth,
    finding,
    stepping,
    setTab,
    edit,
    forget,
    gradeFunction,
    isStale: !isTo(graded.last?.request, work),
    readingLine:
      stepping && isTo(answered?.request, work)
        ? litLine(stepping.replay, stepping.position)
        : undefined,
    show: (next) => setPaged({ serial: graded.last?.serial, nth: next }),
    grade: () => gradeFunction(chosenFunction),
    tryInput: (input) => tried.ask({ ...requestWith(chosenFunction), input }),
    reset() {
      forget();
      edit({ text: task.stubs[workOn(task, store).language] });
    },
  };
}
