import { type Judged, passes } from '../../engine/judge/judge-search.js';
import type { Solution } from '../../engine/languages/language.js';
import { contractIn } from '../../engine/languages/names.js';
import { searchesIn } from '../../engine/languages/plan-in-language.js';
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
    const own = contractIn(solution.program.language, contract);
    const asked = searchesIn(own, contract, searches);
    const judged = await new SearchRun(sandbox, own).judge(asked, Detail.quiet);
    // Callers know a search as they gave it.
    return judged
      .map((each, nth) => (own === contract ? each : { ...each, search: searches[nth] as Search }))
      .filter((each) => !passes(each));
  });
}

/** Whether the solution fails any of the searches. It stops at the first. */
export function isCaughtBy(
  solution: Solution,
  contract: Contract,
  searches: Search[],
): Promise<boolean> {
  return withFresh(solution, contract, async ({ sandbox }) => {
    const own = contractIn(solution.program.language, contract);
    const run = new SearchRun(sandbox, own);
    for (const search of searchesIn(own, contract, searches)) {
      if (!(await run.judge([search], Detail.quiet)).every(passes)) return true;
    }
    return false;
  });
}
