import type { Judged } from '../../judge/judge-search.js';
import { allowanceFor } from '../../languages/allowance.js';
import type { Program } from '../../languages/javascript/compile/compile.js';
import type { Site } from '../../languages/javascript/instrument/hooks.js';
import { instrument } from '../../languages/javascript/instrument/instrument.js';
import { withTools } from '../../languages/javascript/instrument/with-tools.js';
import { Detail, MOST_MARKS, WATCHED } from '../../languages/javascript/probe/protocol.js';
import { Sandbox } from '../../languages/sandbox.js';
import { SearchRun } from '../../run-searches.js';
import type { Contract } from '../../spec/definition.js';
import { type Parting, partingOf } from './parting.js';
import { type Moment, momentsOf } from './variables.js';

/** One search, seen from inside the solution. */
export interface Inside {
  moments: Moment[];
  /** False when the search went on past the last moment. */
  isWhole: boolean;
  parting?: Parting;
}

const instrumented = new WeakMap<Program, { code: string; sites: Site[] }>();

/** Makes a search once more, in a copy that tells what it does. Undefined if the copy did otherwise. */
export async function watchSearch(
  program: Program,
  contract: Contract,
  seed: number,
  original: Judged,
): Promise<Inside | undefined> {
  const { code, sites } = instrumented.get(program) ?? instrument(program, WATCHED);
  instrumented.set(program, { code, sites });
  // An endless search has shown all that it will long before its steps run out.
  const brief = {
    ...allowanceFor(contract),
    ...(original.outcome === 'endless' && { ticksFor: () => 8 }),
  };
  const sandbox = new Sandbox(withTools({ ...program, code }), contract, seed, undefined, brief);
  const [copy] = await new SearchRun(sandbox, contract).judge([original.search], Detail.quiet);
  sandbox.close();
  const { marks = [], reads = [] } = copy?.trace ?? {};
  const isAlike = reads.every(({ index }, nth) =>
    Object.is(index, original.trace.reads[nth]?.index ?? index),
  );
  if (copy?.outcome !== original.outcome || !isAlike) return undefined;
  const moments = momentsOf(marks, sites);
  const isWhole = marks.length < MOST_MARKS;
  // Where probes are only counted, a solution's bounds need not follow the window.
  const halves = contract.search?.reads.rule === 'halving';
  const parting = halves ? partingOf(original, moments, isWhole, program.code) : undefined;
  return { moments, isWhole, parting };
}
