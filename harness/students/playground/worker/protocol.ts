import type { Example, Grading, SourceFile } from '../../../engine/results/result.js';
import type { Task } from '../contents.js';

/** What a worker is sent first. */
export interface Setup {
  esbuild: ArrayBuffer;
  quickjs: ArrayBuffer;
  guest: string;
  offersFixes: boolean;
}

export interface Request extends Pick<Task, 'id' | 'exercise' | 'asWritten'> {
  source: SourceFile;
  /** The arguments of one call, as typed. Without them, the solution is graded in full. */
  input?: string;
}

/** One call of the student's choosing. */
interface Tried {
  example: Example;
  /** The sources that its steps point into. */
  result: Grading;
  /** What is wrong with it, in a sentence. */
  failure?: string;
}

export type Answer =
  /** Also the answer to an input, when the solution does not load. */
  | { grading: Grading }
  | { tried: Tried }
  /** Why there is no result. It is never about the solution. */
  | { complaint: string };

export type ToWorker =
  | { setup: Setup }
  /** `stuck` numbers the calls of the backstop at which earlier workers had to be ended. */
  | { request: Request; stuck: number[] };

export type FromWorker =
  /** The worker is inside the backstop's `nth` call for this request, until its next message. */
  | { entered: { nth: number; milliseconds: number } }
  | { left: true }
  | { answer: Answer }
  /** The grader itself failed, and this worker is of no more use. */
  | { broke: string };

/** A browser has only the wall clock, and may run on a slow machine, so time limits are stretched. */
export const SLACK = 3;
