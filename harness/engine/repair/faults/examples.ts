// For a fault that is one of several: a call that shows it once the others are mended.
import { keyOfEnding } from '../../explain/describe-ending.js';
import { watchedExample } from '../../explain/replay-in-full.js';
import { type Judged, passes } from '../../judge/judge-search.js';
import type { Program, Solution } from '../../languages/language.js';
import { withEdits } from '../../results/edits.js';
import type { Edit, Example, SourceFile, Step } from '../../results/result.js';
import { replay } from '../../run-searches.js';
import { candidatesOf } from '../../searches/need.js';
import type { Plan } from '../../searches/plan.js';
import { returnedNothing } from '../../trace.js';
import { lineBefore } from '../print/line-edits.js';
import { withoutDemo } from '../print/without-demo.js';

export interface Shown {
  judged: Judged;
  example: Example;
  /** The student's own code does otherwise on this call, because of its other faults. */
  needsOthersMended: boolean;
}

/** The first that fails. An empty array leaves nothing to draw, and makes a fault look like a special case. */
export function clearestOf(all: Judged[]): Judged | undefined {
  const failures = all.filter((each) => !passes(each));
  const isDrawable = ({ search: { query } }: Judged): boolean => !query || candidatesOf(query) > 0;
  const isPlain = (each: Judged): boolean => isDrawable(each) && each.outcome !== 'right';
  return failures.find(isPlain) ?? failures.find(isDrawable) ?? failures[0];
}

/** The interpreter has no words for an odd answer, and gives Python's `None` as null. */
function roughKeyOf({ trace: { ending } }: Judged): string {
  if (returnedNothing(ending) || ('value' in ending && ending.value === null)) return 'nothing';
  return ending.kind === 'returned-odd' ? 'odd' : keyOfEnding(ending);
}

export function goAlike(own: Judged, modelled: Judged): boolean {
  const indices = ({ trace }: Judged, count: number): string =>
    `${trace.reads.slice(0, count).map(({ index }) => index)}`;
  if (own.outcome !== modelled.outcome) return false;
  if (own.outcome === 'endless') return indices(own, 4) === indices(modelled, 4);
  const isSameEnd = own.outcome === 'crash' || roughKeyOf(own) === roughKeyOf(modelled);
  return isSameEnd && indices(own, 50) === indices(modelled, 50);
}

async function loading(
  original: Program,
  texts: SourceFile[],
  { exercise, seed }: Plan,
): Promise<Pick<Solution, 'program' | 'sandbox'> | undefined> {
  const program = await original.edited(texts);
  const sandbox = program?.open(exercise, seed);
  const trace = await sandbox?.load();
  return program && sandbox && trace?.ending.kind === 'returned' ? { program, sandbox } : undefined;
}

/** `others` mends the other faults. `isOwnToo` is for a call that they take no part in. Undefined if the call does not really fail then. */
export async function shownWithout(
  modelled: Judged,
  isOwnToo: boolean,
  others: Edit[],
  { program, sandbox }: Solution,
  sources: SourceFile[],
  plan: Plan,
): Promise<Shown | undefined> {
  const { exercise, seed } = plan;
  const own = isOwnToo && (await replay(sandbox, exercise, modelled.search));
  if (own && !passes(own) && goAlike(own, modelled))
    return {
      judged: own,
      example: await watchedExample(program, exercise, seed, own),
      needsOthersMended: false,
    };
  const texts = withEdits(sources, others);
  const loaded =
    (await loading(program, texts, plan)) ??
    (await loading(program, await withoutDemo(program, texts), plan));
  if (!loaded) return undefined;
  const { program: mended, sandbox: runner } = loaded;
  const judged = await replay(runner, exercise, modelled.search);
  runner.close();
  if (passes(judged)) return undefined;
  const { search, ...example } = await watchedExample(mended, exercise, seed, judged);
  // The replay is in the student's own terms: their lines, and no variable that the fix adds.
  const words = new Set(sources.flatMap(({ text }) => text.split(/[^\w$]+/)));
  const isOwn = ([name]: [string, string]): boolean => words.has(name.split('.')[0] ?? '');
  const moved = ({ file, line, variables, ...step }: Step): Step => ({
    ...step,
    ...(line && { file, line: lineBefore(file, line, others) }),
    ...(variables && { variables: Object.fromEntries(Object.entries(variables).filter(isOwn)) }),
  });
  const steps = search && { search: { ...search, steps: search.steps.map(moved) } };
  return { judged, example: { ...example, ...steps }, needsOthersMended: true };
}
