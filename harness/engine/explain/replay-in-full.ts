import type { Judged } from '../judge/judge-search.js';
import type { Solution } from '../languages/language.js';
import type { Example } from '../results/result.js';
import { replay } from '../run-searches.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { exampleOf } from './example.js';

/** One search with its logs, its lines and the solution's own variables, whether it passes or not. */
export async function replayInFull(
  { program, sandbox }: Pick<Solution, 'program' | 'sandbox'>,
  contract: Contract,
  seed: number,
  search: Search,
): Promise<{ judged: Judged; example: Example }> {
  const judged = await replay(sandbox, contract, search);
  const { ending, reads } = judged.trace;
  const { annotated, watchSearch } = await import('./watch/index.js');
  const isLost = ending.kind === 'halted' && ending.isLost;
  const inside = isLost ? undefined : await watchSearch(program, contract, seed, judged);
  return { judged, example: annotated(exampleOf(judged), inside, reads.length) };
}
