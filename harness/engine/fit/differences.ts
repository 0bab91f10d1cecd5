import type { Host } from '../host.js';
import { isExportedAs } from '../languages/functions.js';
import { spellingOf } from '../languages/names.js';
import type { SourceTree } from '../languages/source-tree.js';
import { lacksExport } from '../results/cause.js';
import type { Finding, Grading } from '../results/result.js';
import { failuresOf } from '../results/verdict.js';
import type { Plan } from '../searches/plan.js';
import type { Contract, Missing, SearchDefinition } from '../spec/definition.js';
import { sourceOf } from '../spec/source-of.js';
import { clipped } from '../text/words.js';
import type { Fit } from './fit.js';
import { gradeShaped, isSearchPlan } from './grade-as-written.js';
import { misfitOf } from './misfit.js';
import { rolesOf } from './problem.js';
import { describeMissing, describeReading } from './readings.js';
import { shaped } from './shaped.js';
import { type SearchPlan, survey } from './survey.js';

function thrownText(missing: Missing): string | undefined {
  return typeof missing === 'object' && 'throws' in missing ? missing.throws : undefined;
}

function findDifference(asked: SearchDefinition, given: SearchDefinition): string | undefined {
  if (given.says)
    return `returning ${describeReading(asked)} where it returns ${describeReading(given)}`;
  if ((asked.seeks === 'presence') === (given.seeks === 'presence')) return undefined;
  return given.seeks === 'presence'
    ? 'returning the index where it returns true'
    : 'returning true where it returns an index';
}

function absenceDifference(
  asked: SearchDefinition,
  given: SearchDefinition,
  exercise: Contract,
): string | undefined {
  const [verb = ''] = spellingOf(exercise).raise().split(' ');
  const [raising, raises] = [`${verb.replace(/e$/, '')}ing`, `${verb}s`];
  const said = (missing: Missing): string => describeMissing(missing, exercise.language);
  if (given.says) return undefined;
  const [wanted, thrown] = [thrownText(asked.missing), thrownText(given.missing)];
  const wants = wanted === undefined ? `returning ${said(asked.missing)}` : raising;
  if (given.seeks === 'insert-position' && asked.seeks !== given.seeks)
    return `${wants} where it returns the insert position`;
  if (wanted !== undefined && thrown !== undefined) {
    const texts = `${raising} ${sourceOf(wanted)} where it ${raises} ${clipped(sourceOf(thrown), 60)}`;
    return thrown.includes(wanted) ? undefined : texts;
  }
  if (JSON.stringify(asked.missing) === JSON.stringify(given.missing)) return undefined;
  return `${wants} where it ${thrown === undefined ? `returns ${said(given.missing)}` : raises}`;
}

/** Each completes "This exercise wants it …". */
function differencesOf(
  { candidate, call, definition }: Fit,
  { exercise }: SearchPlan,
  isLoaded: boolean,
): string[] {
  const [name, keys] = Object.entries(exercise.functions)[0] as [string, string[]];
  const isSameCall =
    call.outer.length === 0 && !candidate.maker && `${call.inner}` === `${rolesOf(exercise)}`;
  return [
    isLoaded || isExportedAs(candidate, name)
      ? undefined
      : `${exercise.language ? 'named' : 'exported as'} \`${name}\``,
    isSameCall
      ? undefined
      : `called as \`${name}(${keys.join(', ')})\`, not \`${candidate.spell(call)}\``,
    findDifference(exercise.search, definition),
    absenceDifference(exercise.search, definition, exercise),
  ].filter((difference) => difference !== undefined);
}

function reworded(
  finding: Finding,
  fit: Fit,
  differences: string[],
  own: Grading,
  plan: SearchPlan,
): Finding {
  const [fault] = failuresOf(own);
  const name = `\`${fit.candidate.name}\``;
  const kind = plan.exercise.search.reads.rule === 'halving' ? 'binary search' : 'search';
  const verdict = fault
    ? `${name} has a fault of its own: ${fault.message}.`
    : `${name} is a sound ${kind}.`;
  const wants = [differences.slice(0, -1).join(', '), differences.at(-1)]
    .filter(Boolean)
    .join(', and ');
  const both = differences.length > 0 ? `${verdict} This exercise wants it ${wants}.` : verdict;
  const thrown = thrownText(plan.exercise.search.missing);
  const hint = [
    finding.hint,
    thrown !== undefined &&
      thrown !== thrownText(fit.definition.missing) &&
      !finding.hint.includes(thrown) &&
      `For a value that is not there, it should ${spellingOf(plan.exercise).raise(thrown)}.`,
    fault && 'Grading with --as-written explains the fault in the search.',
  ]
    .filter(Boolean)
    .join(' ');
  if (lacksExport(finding.cause) && differences.length > 0) {
    const detail = fault?.detail;
    return {
      ...finding,
      message: both.replace(/\.$/, ''),
      ...(detail && { detail }),
      hint,
      ...fit.candidate.place,
    };
  }
  return { ...finding, detail: [finding.detail, both].filter(Boolean).join(' '), hint };
}

/** The same grading, whose first finding also says what differs, and whether the search itself is right. */
export async function explainDifferences(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  grading: Grading,
): Promise<Grading> {
  const [first, ...others] = grading.findings;
  // What a repair has proved needs no second account.
  if (!first || first.fix || !isSearchPlan(plan)) return grading;
  const { functions, search } = plan.exercise;
  const placing = { ...plan.exercise, search: { ...search, seeks: 'insert-position' as const } };
  const found = await survey(host, tree, plan, 'shape', search.seeks === 'match' ? [placing] : []);
  const [wanted = ''] = Object.keys(functions);
  // Once the exercise has called a function, it is of that one that the student wants to hear.
  const isLoaded = grading.searches > 0;
  const exported = (name: string): Fit | undefined =>
    found?.fits.find(({ candidate }) => isExportedAs(candidate, name));
  const fit = exported(wanted) ?? (isLoaded ? exported('default') : found?.searches[0]);
  if (!found || !fit || fit.candidate.outline.isStub || misfitOf(fit)) return grading;
  // A search of other elements than the exercise's differs in more than its shape.
  if (fit.call.fields || fit.definition.descending || fit.definition.says === 'element')
    return grading;

  const differences = differencesOf(fit, plan, isLoaded);
  if (isLoaded && (differences.length === 0 || fit.found === 0)) return grading;
  const own = await gradeShaped(shaped(fit, found, plan), { repairs: false });
  if (isLoaded && own.status !== 'pass') return grading;
  return { ...grading, findings: [reworded(first, fit, differences, own, plan), ...others] };
}
