import { type GradingOptions, gradeOpened } from '../grade.js';
import type { Host } from '../host.js';
import { openSolution } from '../languages/index.js';
import type { SourceTree } from '../languages/source-tree.js';
import { lacksExport } from '../results/cause.js';
import type { Finding, Grading } from '../results/result.js';
import { describeExpected } from '../searches/describe.js';
import { isSearchContract } from '../searches/make-search.js';
import { missingAnswer } from '../searches/missing.js';
import type { Plan } from '../searches/plan.js';
import type { Fit } from './fit.js';
import { misfitOf } from './misfit.js';
import {
  noSearch,
  noSuchFunction,
  tooFewParameters,
  unreadableAnswer,
  whatCanBeGraded,
} from './nothing-fits.js';
import { describeMissing, type Freedom } from './readings.js';
import { type Shaped, shaped } from './shaped.js';
import { planOfStrings, wantsStrings } from './strings.js';
import { type SearchPlan, type Survey, survey } from './survey.js';

export interface AsWritten {
  /**
   * `shape` keeps the question of the plan's exercise. `question` also takes an insert position for
   * an answer, and is for a plan of a plain search.
   */
  freedom: Exclude<Freedom, 'call'>;
  /** The function to grade. By default, the one that is meant as the binary search. */
  function?: string;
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
  const misfit = 'candidate' in fit && misfitOf(fit);
  return misfit ? unreadableAnswer(fit, misfit, plan, hint) : fit;
}

/** An example's ending that could only mean "absent". `undefined` is a forgotten `return`. */
const ANOTHER_SIGNAL = /^(threw |returned (-\d|null|false|"))/;

/** No exercise set its way of saying "absent": the fault is that it has two. */
function inItsOwnTerms(finding: Finding, { exercise: { search, language } }: Plan): Finding {
  const { code, example } = finding;
  if (code !== 'wrong-answer' || !example || !search) return finding;
  if (search.missing === 'insertion-point' || search.missing === 'never') return finding;
  const isOfAbsent =
    example.expected === describeExpected({ expected: missingAnswer(search.missing, 0), language });
  if (!isOfAbsent || !ANOTHER_SIGNAL.test(example.actual)) return finding;
  return {
    ...finding,
    cause: 'two-signals',
    message: `it says "absent" in more than one way, and not always with ${describeMissing(search.missing)}`,
    hint: 'A caller tests for one of them, and takes the other for a find. Choose one, and use it on every path.',
  };
}

export async function gradeShaped(
  { opened, plan, gradedAs }: Shaped,
  options?: GradingOptions,
): Promise<Grading> {
  const { exercise, ...grading } = await gradeOpened(opened, plan, options);
  const findings = grading.findings.map((finding) =>
    gradedAs ? inItsOwnTerms(finding, plan) : finding,
  );
  return { exercise, ...(gradedAs && { gradedAs }), ...grading, findings };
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
  const found = await survey(host, tree, plan, options.freedom);
  // The ordinary way says why a file does not load, as when all that it has is a refused import.
  if (!found) return ordinary();
  if (found.candidates.length === 0) {
    const { opened } = await ordinary();
    if (!('finding' in opened) || !lacksExport(opened.finding.cause)) return { opened, plan };
  }
  const fit = chosen(found, plan, options);
  const isOfNumbers =
    options.freedom === 'question' && !plan.exercise.search.elements.includes('strings');
  if (isOfNumbers && 'candidate' in fit && wantsStrings(fit, found))
    return openAsWritten(host, tree, planOfStrings(plan), options);
  return 'candidate' in fit
    ? shaped(fit, found, plan)
    : { opened: { finding: fit, sources: found.sources }, plan };
}

/** Grades the search in a file, whatever its shape, by the rule of `plan`. */
export async function gradeAsWritten(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  asWritten: AsWritten,
  options?: GradingOptions,
): Promise<Grading> {
  return gradeShaped(await openAsWritten(host, tree, plan, asWritten), options);
}
