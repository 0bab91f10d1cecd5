import type { Grading, SourceFile } from '../../../../engine/results/result.js';
import type { Language, Task } from '../../contents.js';
import type { Request } from '../../worker/protocol.js';
import type { Grader } from '../grading/grader.js';
import type { Store, Work } from './store.js';

/** What every view of the page works with. */
export interface Playground {
  tasks: Task[];
  store: Store;
  grader: Grader;
}

/** What the editor holds for a task: the stored work, or else the stub. */
export function workOn({ id, stubs }: Task, store: Store): Work {
  const [language, text] = Object.entries(stubs)[0] as [Language, string];
  return store.read(id).work ?? { language, text, passed: false };
}

export function isUntouched({ stubs }: Task, { language, text }: Work): boolean {
  return text === stubs[language] || text.trim() === '';
}

export function hasPassed(task: Task, store: Store): boolean {
  const { passed, isUnchecked } = workOn(task, store);
  return passed && !isUnchecked && !task.asWritten;
}

/** `grading` is that of this very text, if it has one. */
export function withVerdict({ language, text }: Work, grading?: Grading): Work {
  return { language, text, passed: grading?.status === 'pass' };
}

export function fileOf({ fileStem }: Task, { language, text }: Work): SourceFile {
  return { file: `${fileStem}.${language}`, text };
}

export function requestFor(task: Task, work: Work): Request {
  const { id, exercise, asWritten } = task;
  return { id, exercise, asWritten, source: fileOf(task, work) };
}

/** Grades the work that is not known to pass or fail, so that each tick is earned by its text. */
export async function checkWork({ tasks, store, grader }: Playground): Promise<void> {
  for (const task of tasks) {
    const work = workOn(task, store);
    if (!work.isUnchecked || task.asWritten) continue;
    const answer = await grader.ask(requestFor(task, work), new AbortController().signal);
    if ('grading' in answer && store.read(task.id).work === work)
      store.write(task.id, withVerdict(work, answer.grading));
  }
}
