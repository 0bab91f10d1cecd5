import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { ungraded } from '../../engine/grade.js';
import type { SubmissionResult } from '../../engine/results/result.js';
import type { Plan } from '../../engine/searches/plan.js';
import { UserError } from '../../engine/user-error.js';
import { solutionIn } from '../../load/downloads/choose/solution-in.js';
import { fileError } from '../../load/files/file-error.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';

function requireFolder(path: string): void {
  try {
    if (statSync(path).isDirectory()) return;
  } catch (error) {
    throw fileError('read', path, error);
  }
  throw new UserError(`${path} is not a folder; give the folder that holds the solution`);
}

/** Grades the one student whose files a platform has put in `folder`. */
export async function gradeFolder(folder: string, plan: Plan): Promise<SubmissionResult> {
  requireFolder(folder);
  const found = solutionIn(folder, plan.exercise);
  if ('finding' in found)
    return { name: basename(folder), path: folder, ...ungraded(plan.exercise, found.finding) };
  return gradeSubmission(found.submission, plan);
}
