import type { Program } from '../../engine/languages/language.js';
import { SearchRun } from '../../engine/run-searches.js';
import { Detail } from '../../engine/runner.js';
import { evenFormula } from '../../engine/searches/formula.js';
import { makeSearch, wholeQuery } from '../../engine/searches/make-search.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import type { Search } from '../../engine/searches/search.js';
import type { Kata } from './kata-exercise.js';

/** What a solution costs. Reads and copies are means for one search. */
export interface Merits {
  worstProbes: number;
  meanProbes: number;
  reads: number;
  copied: number;
  /** The most calls that were on the stack at any read. */
  depth: number;
}

export const MERIT_SEARCHES = 100;
/** Short enough that a solution which does a little work for each index still finishes. */
export const MERIT_LENGTH = 10_000;

/** Targets spread from the first element to past the last. Every second one is missing. */
function meritSearches(kata: Kata): Search[] {
  const array = evenFormula({ length: MERIT_LENGTH, first: 2, step: 2 });
  return Array.from({ length: MERIT_SEARCHES }, (_, nth) => {
    const index = Math.round((nth * (MERIT_LENGTH - 1)) / (MERIT_SEARCHES - 1));
    return makeSearch(kata, 'extra', wholeQuery(kata.search, array, 2 + 2 * index + (nth % 2)));
  });
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Undefined unless every search finishes, since the figures would not compare. */
export async function meritsOf(program: Program, kata: Kata): Promise<Merits | undefined> {
  const sandbox = program.open(kata, DEFAULT_SEED);
  const judged = await new SearchRun(sandbox, kata).judge(meritSearches(kata), Detail.stacks);
  sandbox.close();
  if (judged.filter(({ outcome }) => outcome === 'right').length < MERIT_SEARCHES) return undefined;
  const probes = judged.map(({ watched }) => watched?.probes.length ?? 0);
  const traces = judged.map(({ trace }) => trace);
  const depths = traces.flatMap(({ reads }) => reads.map(({ frames = [] }) => frames.length));
  return {
    worstProbes: Math.max(...probes),
    meanProbes: mean(probes),
    reads: mean(traces.map(({ readCount }) => readCount)),
    copied: mean(traces.map(({ copied }) => copied)),
    depth: Math.max(...depths),
  };
}
