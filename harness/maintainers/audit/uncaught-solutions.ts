import { gradeOpened } from '../../engine/grade.js';
import type { Solution } from '../../engine/languages/language.js';
import type { Finding } from '../../engine/results/result.js';
import { failuresOf } from '../../engine/results/verdict.js';
import type { Plan } from '../../engine/searches/plan.js';
import { openSubmission } from '../../load/solution/open-submission.js';
import type { Submission } from '../../load/solution/submission.js';
import { isCaughtBy, withFresh } from './try-searches.js';

/** A wrong solution that passes every canonical case. */
export interface Uncaught {
  name: string;
  solution: Solution;
  /** What the wider searches found. Absent when only its folder says that it is wrong. */
  finding?: Finding;
}

export interface AuditedSolution {
  submission: Submission;
  isKnownWrong: boolean;
}

export interface Screening {
  right: number;
  caught: number;
  /** Solutions that do not load, and so do not test the cases. */
  unloadable: number;
  uncaughtSolutions: Uncaught[];
}

/** Sorts solutions by whether the canonical cases, or only the wider searches, fail them. */
export async function screen(
  solutions: AuditedSolution[],
  plan: Plan,
  onProgress?: (done: number, total: number) => void,
): Promise<Screening> {
  const { exercise, seed, canonical } = plan;
  const screening: Screening = { right: 0, caught: 0, unloadable: 0, uncaughtSolutions: [] };
  for (const [done, { submission, isKnownWrong }] of solutions.entries()) {
    onProgress?.(done, solutions.length);
    const opened = await openSubmission(submission, exercise, seed);
    if ('finding' in opened) screening.unloadable++;
    else if (await isCaughtBy(opened.solution, exercise, canonical)) screening.caught++;
    else {
      const { solution } = opened;
      const grading = await withFresh(solution, exercise, (fresh) =>
        gradeOpened({ ...opened, solution: fresh }, plan, { repairs: false }),
      );
      const [finding] = failuresOf(grading);
      if (finding || isKnownWrong) {
        screening.uncaughtSolutions.push({ name: submission.name, solution, finding });
      } else screening.right++;
    }
  }
  return screening;
}
