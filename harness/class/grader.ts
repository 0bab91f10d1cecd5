import { gradeSubmission } from '../grading/grade.js';
import type { SubmissionResult } from '../results/result.js';
import { type Plan, planFor } from '../searches/plan.js';
import type { Exercise } from '../spec/exercise.js';
import type { Submission } from '../submission/submission.js';

/** Somewhere to grade: this process, or a pool of others. */
export interface Grader {
  /** How many submissions it takes at once. */
  lanes: number;
  grade(submission: Submission, exercise: Exercise): Promise<SubmissionResult>;
  close(): Promise<void>;
}

export function localGrader(seed: number): Grader {
  const plans = new Map<Exercise, Plan>();
  return {
    lanes: 1,
    grade(submission, exercise) {
      const plan = plans.get(exercise) ?? planFor(exercise, seed);
      plans.set(exercise, plan);
      return gradeSubmission(submission, plan);
    },
    async close() {},
  };
}
