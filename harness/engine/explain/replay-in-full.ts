import type { Judged } from '../judge/judge-search.js';
import type { Program, Solution } from '../languages/language.js';
import type { Example } from '../results/result.js';
import { replay } from '../run-searches.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { exampleOf } from './example.js';

/** A replayed call as results store it, with the solution's own variables where they can be had. */
export async function watchedExample(
  program: Program,
  contract: Contract,
  seed: number,
  judged: Judged,
): Promise<Example> {
  const { ending, reads } = judged.trace;
  // A copy that tells of each step is slower still. One that only used up its steps stops telling.
  if (ending.kind === 'halted' && (ending.isLost || ending.reason === 'memory'))
    return exampleOf(judged);
  const { annotated, watchSearch } = await import('./watch/index.js');
  const inside = await watchSearch(program, contract, seed, judged);
  return annotated(exampleOf(judged), inside, reads.length);
}

/** One search with its logs, its lines and the solution's own variables, whether it passes or not. */
export async function replayInFull(
  { program, sandbox }: Pick<Solution, 'program' | 'sandbox'>,
  contract: Contract,
  seed: number,
  search: Search,
): Promise<{ judged: Judged; example: Example }> {
  const judged = await replay(sandbox, contract, search);
  return { judged, example: await watchedExample(program, contract, seed, judged) };
}
