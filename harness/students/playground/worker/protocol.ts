import type { Lines } from '../../../engine/explain/watch/lines.js';
import type { Example, Grading, SourceFile } from '../../../engine/results/result.js';
import type { RuntimePart, Task } from '../contents.js';

/** What a worker is sent first. */
export interface Setup {
  /** Still packed, so that the page's own thread is spared the work. */
  parts: Partial<Record<RuntimePart, string>>;
  offersFixes: boolean;
}

export interface Request extends Pick<Task, 'id' | 'exercise' | 'asWritten'> {
  source: SourceFile;
  /** The arguments of one call, as typed. Without them, the solution is graded in full. */
  input?: string;
}

/** One call, to be stepped through by probe and, if it could be followed, by line. */
export interface Replay {
  example: Example;
  lines?: Lines;
}

export interface Replays {
  /** For a solution that passes: a search of a small array. */
  sample?: Replay;
  /** For the findings' examples, by their calls. */
  lines?: Record<string, Lines | undefined>;
}

/** One call of the student's choosing. */
interface Tried extends Replay {
  /** What the file printed as it loaded. */
  output: string;
  /** What is wrong with it, in a sentence. */
  failure?: string;
}

export type Answer =
  /** Also the answer to an input, when the solution does not load. */
  | { grading: Grading; replays?: Replays }
  | { tried: Tried }
  /** Why there is no result. It is never about the solution. */
  | { complaint: string };

export type ToWorker =
  | { setup: Setup }
  /** `stuck` numbers the calls of the backstop at which earlier workers had to be ended. */
  | { request: Request; stuck: number[] };

export type FromWorker =
  /** Its script is running, and needs the page's thread no more. */
  | { started: true }
  /** The worker is inside the backstop's `nth` call for this request, until its next message. */
  | { entered: { nth: number; milliseconds: number } }
  | { left: true }
  | { answer: Answer }
  /** The grader itself failed, and this worker is of no more use. */
  | { broke: string };

/** A browser has only the wall clock, and may run on a slow machine, so time limits are stretched. */
export const SLACK = 3;
