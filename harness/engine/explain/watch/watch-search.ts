import type { Judged } from '../../judge/judge-search.js';
import { allowanceFor } from '../../languages/allowance.js';
import type { Program } from '../../languages/language.js';
import { SearchRun } from '../../run-searches.js';
import { Detail, MAX_MARKS } from '../../runner.js';
import type { Contract } from '../../spec/definition.js';
import { type Divergence, divergenceOf } from './parting.js';
import { type Moment, momentsOf } from './variables.js';

/** One search, seen from inside the solution. */
export interface Inside {
  moments: Moment[];
  /** False when the search went on past the last moment. */
  isWhole: boolean;
  parting?: Divergence;
}

/** Makes a search once more, in an instrumented copy. Undefined if the copy did otherwise. */
export async function watchSearch(
  program: Program,
  contract: Contract,
  seed: number,
  original: Judged,
): Promise<Inside | undefined> {
  const { program: instrumented, sites } = await program.instrumented();
  // An endless search has shown all that it will long before its steps run out.
  const brief = {
    ...allowanceFor(contract),
    ...(original.outcome === 'endless' && { ticksFor: () => 8 }),
  };
  const sandbox = instrumented.open(contract, seed, brief);
  const [copy] = await new SearchRun(sandbox, contract).judge([original.search], Detail.quiet);
  sandbox.close();
  const { marks = [], reads = [] } = copy?.trace ?? {};
  const isAlike = reads.every(({ index }, nth) =>
    Object.is(index, original.trace.reads[nth]?.index ?? index),
  );
  if (copy?.outcome !== original.outcome || !isAlike) return undefined;
  const moments = momentsOf(marks, sites);
  const isWhole = marks.length < MAX_MARKS;
  // Where probes are only counted, a solution's bounds need not follow the window.
  const halves = contract.search?.reads.rule === 'halving';
  const parting = halves ? divergenceOf(original, moments, isWhole) : undefined;
  return { moments, isWhole, parting };
}
