import { basename } from 'node:path';
import { ungraded } from '../../engine/grade.js';
import type { SubmissionResult } from '../../engine/results/result.js';
import type { Plan } from '../../engine/searches/plan.js';
import { UserError } from '../../engine/user-error.js';
import { solutionIn } from '../../load/downloads/choose/solution-in.js';
import { isFolderAt } from '../../load/files/paths.js';
import { gradeSubmission } from '../../load/solution/open-submission.js';

/** Grades the one student whose files a platform has put in `folder`. */
export async function gradeFolder(folder: string, plan: Plan): Promise<SubmissionResult> {
  if (!isFolderAt(folder))
    throw new UserError(`${folder} is not a folder; give the folder that holds the solution`);
  const found = solutionIn(folder, plan.exercise);
  if ('finding' in found)
    return { name: basename(folder), path: folder, ...ungraded(plan.exercise, found.finding) };
  return gradeSubmission(found.submission, plan);
}
