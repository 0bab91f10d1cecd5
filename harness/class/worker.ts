import { deserialize } from 'node:v8';
import { gradeSubmission } from '../grading/grade.js';
import type { SubmissionResult } from '../results/result.js';
import { type Plan, planFor } from '../searches/plan.js';
import type { Submission } from '../submission/submission.js';

export interface Task {
  submission: Submission;
  /** Serialised by node:v8, in base 64: tasks travel as JSON, and a case may hold a bigint. */
  exercise: string;
  seed: number;
}

// A worker serves one run, and so one seed.
const plans = new Map<string, Plan>();

export default function grade({ submission, exercise, seed }: Task): Promise<SubmissionResult> {
  const plan = plans.get(exercise) ?? planFor(deserialize(Buffer.from(exercise, 'base64')), seed);
  plans.set(exercise, plan);
  return gradeSubmission(submission, plan);
}
