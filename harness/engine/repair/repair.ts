// Finds faults by experiment. Edits after which the whole grading passes prove where they are.
import type { Explained } from '../explain/findings.js';
import { type Judged, passes } from '../judge/judge-search.js';
import { passesAll } from '../judge/verdict.js';
import type { Solution } from '../languages/language.js';
import type { Cause } from '../results/cause.js';
import { withEdits } from '../results/edits.js';
import type { Finding, Edit as LineEdit, SourceFile } from '../results/result.js';
import { SearchRun } from '../run-searches.js';
import type { Plan } from '../searches/plan.js';
import type { Contract } from '../spec/definition.js';
import { type Choices, choicesFor } from './edits/all-edits.js';
import { type Edit, keyOf } from './edits/edit.js';
import { findingsOf } from './faults/findings.js';
import { type Code, codeOf } from './parts/code.js';
import { bodyOf, is, isLoop } from './parts/nodes.js';
import { type Outline, outlineOf } from './parts/outline.js';
import { editsBetween } from './print/line-edits.js';
import { printed } from './print/print.js';
import { sampleOf } from './search/sample.js';
import { Search } from './search/search.js';
import { Trials } from './search/trials.js';

/** No edit mends these, or trying one would take as long as the fault does. */
const BEYOND_REPAIR: Cause[] = [
  'not-started',
  'stuck-in-built-in',
  'mean-too-high',
  'not-in-sandbox',
];
/** These are meant, and not slips. Only one edit is tried on them. */
const TECHNIQUES: Cause[] = ['ternary', 'fibonacci', 'galloping', 'interpolation'];
const MOST_REGRADINGS = 4;
const MOST_NODES = 1500;
/** In nodes run, so that every machine finds the same fix. */
const MOST_WORK = 4_500_000;
/** For one that is seldom a few slips from passing: its answers are all right, or it has no midpoint. */
const LITTLE_WORK = 400_000;

export interface Failing {
  solution: Solution;
  sources: SourceFile[];
  plan: Plan;
  /** The whole grading, as it went. */
  all: Judged[];
  failures: Explained[];
}

async function parsed(
  solution: Solution,
  sources: SourceFile[],
  contract: Contract,
): Promise<Code | undefined> {
  const syntax = await solution.program.syntax?.(sources);
  return syntax && codeOf(syntax, contract, solution);
}

/** Whether a function has more in it than a stub's one statement. */
export async function isWritten(
  solution: Solution,
  sources: SourceFile[],
  contract: Contract,
): Promise<boolean> {
  const entries = (await parsed(solution, sources, contract))?.entries.values() ?? [];
  return [...entries].some(({ inner }) => {
    const statements = bodyOf(inner).parts.filter((each) => !is(each, 'nothing'));
    return statements.length > 1 || statements.some(({ kind }) => /^(if|loop|each)$/.test(kind));
  });
}

/** The grading of an edited solution, up to its first failure. Undefined if it does not compile. */
async function gradingWith(
  { solution, sources, plan }: Failing,
  edits: LineEdit[],
): Promise<Judged[] | undefined> {
  const edited = await solution.program.edited(withEdits(sources, edits));
  const sandbox = edited?.open(plan.exercise, plan.seed);
  try {
    return await (sandbox &&
      new SearchRun(sandbox, plan.exercise, (each) => !passes(each)).judgePlan(plan));
  } finally {
    sandbox?.close();
  }
}

function workFor(
  { all, failures }: Failing,
  { windows, variables }: Outline,
  { styled }: Choices,
): number {
  const answersWell = all.every(({ outcome }) => outcome === 'right' || outcome === 'unknown');
  const isPlain = failures.some(({ finding }) => finding.cause === 'ignores-rotation');
  if (answersWell && failures.every(({ finding }) => TECHNIQUES.includes(finding.cause))) return 0;
  const repeats = windows.some(({ region }) => isLoop(region) || variables.recurs(region));
  const isScan =
    !(repeats && styled.size > 2) && failures.some(({ finding }) => finding.code === 'linear-scan');
  const keepsState = failures[0]?.finding.cause === 'leftover-state';
  const isFarOff = answersWell || isScan || keepsState || (isPlain && windows.length < 2);
  return isFarOff ? LITTLE_WORK : MOST_WORK;
}

async function findingsOfFix(failing: Failing): Promise<Finding[] | undefined> {
  const { solution, sources, plan, all, failures } = failing;
  const { exercise } = plan;
  if (failures.some(({ finding }) => BEYOND_REPAIR.includes(finding.cause))) return undefined;
  const code = await parsed(solution, sources, exercise);
  if (!code || code.nodes.length > MOST_NODES) return undefined;
  const sample = sampleOf(
    plan,
    all,
    failures.map(({ example }) => example.search),
  );
  solution.sandbox.host.optimise?.();
  const trials = new Trials(code, exercise, sample);
  const [choices, outline] = choicesFor(() => outlineOf(code, exercise, sample.many));
  const written = (edits: Edit[]): LineEdit[] => {
    trials.load([]);
    return editsBetween(sources, printed(edits, code.syntax, outline.variables));
  };
  const regraded = (edits: Edit[]): Promise<Judged[] | undefined> =>
    gradingWith(failing, written(edits));

  const mostWork = workFor(failing, outline, choices);
  const keepsState = failures[0]?.finding.cause === 'leftover-state';
  const refused: string[] = [];
  const isRefused = (edits: Edit[]): boolean =>
    edits.length === 0 ||
    (keepsState &&
      !edits.some(
        ({ mistake }) =>
          (typeof mistake === 'object' ? mistake.cause : mistake) === 'leftover-state',
      )) ||
    refused.includes(keyOf(edits));
  while (refused.length < MOST_REGRADINGS && !trials.passFew([])) {
    const [edits, ...rivals] = new Search(trials, choices, isRefused)
      .find(mostWork)
      .map((fix) => fix.edits);
    if (!edits) break;
    const judged = await regraded(edits);
    if (judged && passesAll(exercise, judged))
      return findingsOf({ ...failing, outline, trials, edits, rivals, written, regraded });
    refused.push(keyOf(edits));
    const failure = judged?.find((each) => !passes(each));
    if (failure) trials.add(failure.search);
  }
  return undefined;
}

/** A finding for each fault. Undefined unless a whole fix is proved. */
export function repaired(failing: Failing): Promise<Finding[] | undefined> {
  // Code of a shape that nobody foresaw may trip the search up. That must not cost it its verdict.
  return findingsOfFix(failing).catch(() => undefined);
}
