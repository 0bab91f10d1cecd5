import type { Judged } from '../../judge/judge-search.js';
import type { Program } from '../../languages/language.js';
import type { SourceFile } from '../../results/result.js';
import { SearchRun } from '../../run-searches.js';
import type { Plan } from '../../searches/plan.js';

/**
 * The plan's searches of an edited solution, made and judged as in any grading, until one `isEnough`.
 * Undefined if the edits do not compile.
 */
export async function regrade(
  program: Program,
  plan: Plan,
  sources: SourceFile[],
  isEnough?: (judged: Judged) => boolean,
): Promise<Judged[] | undefined> {
  const edited = await program.edited(sources);
  if (!edited) return undefined;
  const sandbox = edited.open(plan.exercise, plan.seed);
  try {
    return await new SearchRun(sandbox, plan.exercise, isEnough).judgePlan(plan);
  } finally {
    sandbox.close();
  }
}
