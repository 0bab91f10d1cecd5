import type { Solution } from '../grading/open-solution.js';
import { SearchRun } from '../grading/run-searches.js';
import { type Judged, passes } from '../judge/judge-search.js';
import { Detail } from '../probe/protocol.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';

/** The searches that a freshly loaded solution fails, of those made before it is given up on. */
export async function failuresAmong(
  { sandbox }: Solution,
  contract: Contract,
  searches: Search[],
): Promise<Judged[]> {
  const fresh = sandbox.afresh();
  try {
    const judged = await new SearchRun(fresh, contract).judge(searches, Detail.quiet);
    return judged.filter((each) => !passes(each));
  } finally {
    sandbox.close();
  }
}

/** Whether a freshly loaded solution fails any of the searches. It stops at the first. */
export async function isCaughtBy(
  { sandbox }: Solution,
  contract: Contract,
  searches: Search[],
): Promise<boolean> {
  const run = new SearchRun(sandbox.afresh(), contract);
  try {
    for (const search of searches) {
      if (!(await run.judge([search], Detail.quiet)).every(passes)) return true;
    }
    return false;
  } finally {
    sandbox.close();
  }
}
