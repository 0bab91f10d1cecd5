import type { SubmissionResult } from '../../engine/results/result.js';
import { type Plan, planFor } from '../../engine/searches/plan.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { gradeSubmission, openSubmission } from '../../load/solution/open-submission.js';
import type { Submission } from '../../load/solution/submission.js';

/** Somewhere to grade: this process, or a pool of others. */
export interface Grader {
  /** How many submissions it takes at once. */
  lanes: number;
  isPool?: true;
  grade(submission: Submission, exercise: Exercise): Promise<SubmissionResult>;
  close(): Promise<void>;
}

/** A worker had to be ended, as it was stuck where no step is counted. */
export class Hung extends Error {}

export function localGrader(seed: number): Grader {
  const plans = new Map<Exercise, Plan>();
  return {
    lanes: 1,
    async grade(submission, exercise) {
      // Begun first, so that esbuild starts and QuickJS compiles while the plan is made.
      const opening = submission.asWritten ? undefined : openSubmission(submission, exercise, seed);
      const plan = plans.get(exercise) ?? planFor(exercise, seed);
      plans.set(exercise, plan);
      return gradeSubmission(submission, plan, opening);
    },
    async close() {},
  };
}
