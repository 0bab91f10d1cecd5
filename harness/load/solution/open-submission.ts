import type { AsWritten } from '../../engine/fit/grade-as-written.js';
import { gradeSolution } from '../../engine/grade-solution.js';
import { compile, openSolution } from '../../engine/languages/index.js';
import type { Compiled, Opened } from '../../engine/languages/language.js';
import type { SubmissionResult } from '../../engine/results/result.js';
import type { Plan } from '../../engine/searches/plan.js';
import type { Contract } from '../../engine/spec/definition.js';
import { withOtherFiles } from '../downloads/choose/other-files.js';
import { nodeHost } from '../host/node-host.js';
import { knownProblems } from '../track/known-problems.js';
import type { Submission } from './submission.js';
import { treeOnDisk } from './tree-on-disk.js';

export function compileSubmission(submission: Submission, contract: Contract): Promise<Compiled> {
  return compile(nodeHost, treeOnDisk(submission), contract);
}

export function openSubmission(
  submission: Submission,
  contract: Contract,
  seed: number,
): Promise<Opened> {
  return openSolution(nodeHost, treeOnDisk(submission), contract, seed);
}

/** The problems are added where the grading is done, so that they need not travel to a worker. */
export function withProblems(asWritten: AsWritten): AsWritten {
  return asWritten.freedom === 'question' ? { ...asWritten, problems: knownProblems() } : asWritten;
}

export async function gradeSubmission(
  submission: Submission,
  plan: Plan,
  opening?: Promise<Opened>,
): Promise<SubmissionResult> {
  const { name, path, asWritten, otherFiles } = submission;
  const grading = await gradeSolution(nodeHost, treeOnDisk(submission), plan, {
    asWritten: asWritten && withProblems(asWritten),
    opening,
  });
  return { name, path, ...withOtherFiles(grading, otherFiles) };
}
