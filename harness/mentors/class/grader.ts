import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SubmissionResult } from '../../engine/results/result.js';
import { phasesOf } from '../../engine/searches/phases.js';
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
      const opening = submission.asWritten ? undefined : openSubmission(submission, exercise, seed);
      // One turn lets the language's runtime start on other threads, while the plan is made on this one.
      if (opening && !plans.has(exercise)) await Promise.race([opening, nextTurn()]);
      const plan = plans.get(exercise) ?? planFor(exercise, seed);
      plans.set(exercise, plan);
      if (opening) phasesOf(plan);
      return gradeSubmission(submission, plan, opening);
    },
    async close() {},
  };
}
