import { type Judged, passes } from '../../engine/judge/judge-search.js';
import type { Solution } from '../../engine/languages/language.js';
import { SearchRun } from '../../engine/run-searches.js';
import { Detail } from '../../engine/runner.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import type { Search } from '../../engine/searches/search.js';
import type { Contract } from '../../engine/spec/definition.js';

/** Calls `use` with the solution in a new sandbox, with no state and its full time allowance. */
export async function withFresh<T>(
  solution: Solution,
  contract: Contract,
  use: (fresh: Solution) => Promise<T>,
): Promise<T> {
  solution.sandbox.close();
  const sandbox = solution.program.open(contract, DEFAULT_SEED);
  try {
    return await use({ ...solution, sandbox });
  } finally {
    sandbox.close();
  }
}

/** The searches that the solution fails, of those that run before the failure budget is spent. */
export function failuresAmong(
  solution: Solution,
  contract: Contract,
  searches: Search[],
): Promise<Judged[]> {
  return withFresh(solution, contract, async ({ sandbox }) => {
    const judged = await new SearchRun(sandbox, contract).judge(searches, Detail.quiet);
    return judged.filter((each) => !passes(each));
  });
}

/** Whether the solution fails any of the searches. It stops at the first. */
export function isCaughtBy(
  solution: Solution,
  contract: Contract,
  searches: Search[],
): Promise<boolean> {
  return withFresh(solution, contract, async ({ sandbox }) => {
    const run = new SearchRun(sandbox, contract);
    for (const search of searches) {
      if (!(await run.judge([search], Detail.quiet)).every(passes)) return true;
    }
    return false;
  });
}
