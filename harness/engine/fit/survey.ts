import type { Host } from '../host.js';
import type { Candidate, Functions } from '../languages/functions.js';
import { compile } from '../languages/index.js';
import type { SourceTree } from '../languages/source-tree.js';
import type { SourceFile } from '../results/result.js';
import type { SearchContract } from '../searches/make-search.js';
import type { Plan } from '../searches/plan.js';
import type { Exercise } from '../spec/exercise.js';
import { ranked } from './choose.js';
import { Decision } from './decide.js';
import { fitElements } from './elements.js';
import { type Fit, Fitter } from './fit.js';
import { labelOf, namingOf } from './names.js';
import type { Problem } from './problem.js';
import { Reach } from './reach.js';
import type { Freedom } from './readings.js';

/** Past this many functions in a file, those with the least likely names are not tried. */
const MOST_TRIED = 40;

export type SearchPlan = Plan & { exercise: Exercise & SearchContract };

/** What a file holds. */
export interface Survey {
  sources: SourceFile[];
  functions: Functions;
  /** Every function and method. */
  candidates: Candidate[];
  /** Those that can be given the exercise's inputs. */
  fits: Fit[];
  /** Those that are meant as searches in their own right, the likeliest binary search first. */
  searches: Fit[];
}

/**
 * Finds the functions of a file, and tries each. Where the question is free, each may solve one of
 * `others` in place of the plan's. Undefined if the file does not compile or load.
 */
export async function survey(
  host: Host,
  tree: SourceTree,
  plan: SearchPlan,
  freedom: Freedom,
  others: Problem[] = [],
): Promise<Survey | undefined> {
  const { exercise } = plan;
  const compiled = await compile(host, tree, exercise, 'whole');
  const found = 'program' in compiled && (await compiled.program.functions(exercise));
  if (!found) return undefined;

  const { candidates } = found;
  const [wanted = ''] = Object.keys(exercise.functions);
  const problems = [exercise, ...others];
  const label = labelOf(compiled.sources[0] as SourceFile, problems);
  const fitter = new Fitter(found, plan.seed, {
    freedom,
    countsFromOne: label.countsFromOne,
    isQuoted: freedom === 'shape' || label.problems.length > 0,
  });
  const fitOf = (reach: Reach): Promise<Fit | undefined> => {
    if (freedom === 'question') return new Decision(fitter, reach, problems, label).fit();
    return freedom === 'call'
      ? fitter.fit(reach, problems)
      : fitElements(fitter, reach, problems, label);
  };
  const fits: Fit[] = [];
  const likeliest = candidates.toSorted((a, b) => namingOf(b, wanted) - namingOf(a, wanted));
  for (const candidate of likeliest.slice(0, MOST_TRIED)) {
    const fit = await fitOf(new Reach(candidate, found));
    if (fit) fits.push(fit);
  }
  fits.sort((a, b) => candidates.indexOf(a.candidate) - candidates.indexOf(b.candidate));
  return {
    sources: compiled.sources,
    functions: found,
    candidates,
    fits,
    searches: ranked(fits, wanted),
  };
}
