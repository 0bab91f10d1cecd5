import { endingsBehind } from '../explain/example.js';
import { type GradingOptions, gradeOpened } from '../grade.js';
import type { Host } from '../host.js';
import { openSolution } from '../languages/index.js';
import type { SourceTree } from '../languages/source-tree.js';
import { lacksExport } from '../results/cause.js';
import type { Finding, Grading } from '../results/result.js';
import { isEcho } from '../results/verdict.js';
import { isSearchContract } from '../searches/make-search.js';
import type { Plan } from '../searches/plan.js';
import type { Missing } from '../spec/definition.js';
import type { Fit } from './fit.js';
import { misfitOf } from './misfit.js';
import {
  noSearch,
  noSuchFunction,
  notPlainlyMeant,
  tooFewParameters,
  unreadableAnswer,
  whatCanBeGraded,
} from './nothing-fits.js';
import { inItsOwnTerms } from './own-terms.js';
import type { Problem } from './problem.js';
import { type Freedom, signalIn } from './readings.js';
import { type Shaped, shaped } from './shaped.js';
import { type SearchPlan, type Survey, survey } from './survey.js';

export interface AsWritten {
  /**
   * `shape` keeps the question of the plan's exercise. `question` is for a plan of a plain search,
   * and lets the file solve one of `problems` in its place.
   */
  freedom: Exclude<Freedom, 'call'>;
  /** The function to grade. By default, the one that is meant as the binary search. */
  function?: string;
  problems?: Problem[];
  /** How it says "absent", where its calls alone would not show that. */
  missing?: Missing;
}

export function isSearchPlan(plan: Plan): plan is SearchPlan {
  return isSearchContract(plan.exercise);
}

function named(name: string, found: Survey, hint: string): Fit | Finding {
  const { candidates, fits, searches } = found;
  const exact = candidates.filter((each) => each.name === name);
  const loose = candidates.filter(({ shortName, aliases, exportedAs }) =>
    [shortName, ...aliases, ...exportedAs].includes(name),
  );
  const meant = exact.length > 0 ? exact : loose;
  const fit = [...searches, ...fits].find(({ candidate }) => meant.includes(candidate));
  const [first] = meant;
  return (
    fit ?? (first ? tooFewParameters(first.name, first.place, hint) : noSuchFunction(name, found))
  );
}

/** The function to grade, or why there is none. */
function chosen(found: Survey, plan: SearchPlan, options: AsWritten): Fit | Finding {
  const hint = whatCanBeGraded(plan, options.freedom);
  const fit =
    options.function === undefined
      ? (found.searches[0] ?? noSearch(found, hint))
      : named(options.function, found, hint);
  const misfit = 'candidate' in fit && fit.doubt?.mightBe.length !== 0 && misfitOf(fit);
  return misfit ? unreadableAnswer(fit, misfit, plan, hint) : fit;
}

export async function gradeShaped(
  { opened, plan, gradedAs, fit, mightBe }: Shaped,
  { extend, repairs, ...options }: GradingOptions = {},
): Promise<Grading> {
  const { exercise, ...grading } = await gradeOpened(opened, plan, {
    ...options,
    repairs: fit?.mendedBy ? false : repairs,
    async extend(made, solution, own, all) {
      const worded = fit ? inItsOwnTerms(made, fit, all) : made;
      return extend ? extend(worded, solution, own, all) : worded;
    },
  });
  return { exercise, ...(gradedAs && { gradedAs }), ...(mightBe && { mightBe }), ...grading };
}

/** Finds the search in a file, and works out how to call it. */
export async function openAsWritten(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  options: AsWritten,
): Promise<Shaped> {
  const ordinary = async (): Promise<Shaped> => ({
    opened: await openSolution(host, tree, plan.exercise, plan.seed),
    plan,
  });
  if (!isSearchPlan(plan)) return ordinary();
  const { freedom, problems = [] } = options;
  const others =
    freedom === 'question' ? problems.filter(({ slug }) => slug !== plan.exercise.slug) : [];
  const found = await survey(host, tree, plan, freedom, others);
  // The ordinary way says why a file does not load, as when all that it has is a refused import.
  if (!found) return ordinary();
  if (found.searches.length === 0 && !found.functions.script) {
    const { opened } = await ordinary();
    const cause = 'finding' in opened ? opened.finding.cause : undefined;
    if (cause === 'no-search' || (found.candidates.length === 0 && !(cause && lacksExport(cause))))
      return { opened, plan };
    if ('solution' in opened) opened.solution.sandbox.close();
  }
  const fit = chosen(found, plan, options);
  const refused = (finding: Finding): Shaped => ({
    opened: { finding, sources: found.sources },
    plan,
  });
  if (!('candidate' in fit)) return refused(fit);
  const { missing = fit.definition.missing } = options;
  if (!fit.doubt)
    return shaped({ ...fit, definition: { ...fit.definition, missing } }, found, plan);
  const mightBe = fit.doubt.mightBe.map(({ slug }) => slug);
  return {
    ...refused(notPlainlyMeant(fit.candidate, fit.doubt)),
    ...(mightBe.length > 0 && { mightBe }),
  };
}

function faultsIn({ findings }: Grading): Finding[] {
  return findings.filter((each) => each.fix && !isEcho(each, findings));
}

/** Grades the search in a file, whatever its shape, by the rule of `plan`. */
export async function gradeAsWritten(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  asWritten: AsWritten,
  options?: GradingOptions,
): Promise<Grading> {
  const grade = async (missing?: Missing): Promise<Grading> =>
    gradeShaped(await openAsWritten(host, tree, plan, { ...asWritten, missing }), options);
  const grading = await grade();
  // Its other faults may have kept it from ever saying "absent", so that its way was only a guess.
  const faults = faultsIn(grading);
  const signal = faults.find(({ fix }) => fix?.kind === 'not-found')?.example;
  const ending = faults.length > 1 && signal && endingsBehind.get(signal);
  const missing = ending && signalIn([ending]);
  if (!missing) return grading;
  const again = await grade(missing);
  return again.findings[0]?.fix && faultsIn(again).length < faults.length ? again : grading;
}
