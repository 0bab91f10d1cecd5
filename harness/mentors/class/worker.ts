import { deserialize } from 'node:v8';
import type { SubmissionResult } from '../../engine/results/result.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { relyOnSupervisor } from '../../load/host/backstop.js';
import { tuneForLongRun } from '../../load/host/v8-tuning.js';
import type { Submission } from '../../load/solution/submission.js';
import { type Grader, localGrader } from './grader.js';

export interface Task {
  submission: Submission;
  /** Serialised by node:v8, in base 64: tasks travel as JSON, and a case may hold a bigint. */
  exercise: string;
  seed: number;
}

relyOnSupervisor();
tuneForLongRun();

// A worker serves one run, and so one seed.
let grader: Grader | undefined;
const exercises = new Map<string, Exercise>();

export default function grade({ submission, exercise, seed }: Task): Promise<SubmissionResult> {
  const parsed: Exercise = exercises.get(exercise) ?? deserialize(Buffer.from(exercise, 'base64'));
  exercises.set(exercise, parsed);
  grader ??= localGrader(seed);
  return grader.grade(submission, parsed);
}
