import type { AsWritten } from './fit/grade-as-written.js';
import { type GradingOptions, gradeOpened } from './grade.js';
import type { Host } from './host.js';
import { openSolution } from './languages/index.js';
import type { Opened } from './languages/language.js';
import { planInLanguageOf } from './languages/plan-in-language.js';
import type { SourceTree } from './languages/source-tree.js';
import { type Cause, EXPORT_CAUSES, HALT_CAUSES } from './results/cause.js';
import type { Grading } from './results/result.js';
import type { Plan } from './searches/plan.js';

/** What a sound search is told when only its shape is not the exercise's. */
const CAUSES_OF_SHAPE = new Set<Cause>([
  ...EXPORT_CAUSES,
  ...HALT_CAUSES.map((cause) => `${cause}-on-load` as const),
  'refused-import',
  'swapped-arguments',
  'returned-not-thrown',
  'thrown-not-returned',
  'other-error-text',
  'other-missing-value',
  'wrong-insertion-point',
  'not-an-index',
  'no-return',
  'index-not-a-number',
  'reads-nothing',
  'not-started',
  'unexpected-throw',
]);

/** A grading under the exercise's contract, saying too how the solution's shape differs from that. */
export async function withDifferences(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  grading: Grading,
): Promise<Grading> {
  const mayDiffer = grading.findings.some(({ cause }) => CAUSES_OF_SHAPE.has(cause));
  if (!mayDiffer || !plan.exercise.search) return grading;
  return (await import('./fit/differences.js')).explainDifferences(host, tree, plan, grading);
}

async function gradeAsItIs(
  host: Host,
  tree: SourceTree,
  asked: Plan,
  {
    asWritten,
    opening,
    ...options
  }: GradingOptions & { asWritten?: AsWritten; opening?: Promise<Opened> } = {},
): Promise<Grading> {
  const plan = planInLanguageOf(tree.entry, asked);
  if (asWritten)
    return (await import('./fit/grade-as-written.js')).gradeAsWritten(
      host,
      tree,
      plan,
      asWritten,
      options,
    );
  const opened = await (opening ?? openSolution(host, tree, plan.exercise, plan.seed));
  return withDifferences(host, tree, plan, await gradeOpened(opened, plan, options));
}

/** Grades a solution as written, or else by the contract, for which it may be `opening` already. */
export async function gradeSolution(
  host: Host,
  tree: SourceTree,
  plan: Plan,
  options: Parameters<typeof gradeAsItIs>[3] = {},
): Promise<Grading> {
  const grading = await gradeAsItIs(host, tree, plan, options);
  if (grading.searches > 0 || options.repairs === false) return grading;
  const { repairedToLoad } = await import('./repair/unloadable.js');
  const findings = await repairedToLoad(host, tree, plan.exercise, grading, (edited, repairs) =>
    gradeAsItIs(host, edited, plan, { ...options, opening: undefined, extend: undefined, repairs }),
  );
  return findings ? { ...grading, findings } : grading;
}
