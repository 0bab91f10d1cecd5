import { diagnose } from './explain/diagnose.js';
import { exampleOf } from './explain/example.js';
import { Investigation } from './explain/findings.js';
import { overflowNote } from './explain/notes.js';
import { isWatched, type Judged } from './judge/judge-search.js';
import { passesAll } from './judge/verdict.js';
import type { Opened, Solution } from './open-solution.js';
import { Detail } from './probe/protocol.js';
import type { Example, Finding, Grading, SourceFile } from './results/result.js';
import { replay, SearchRun } from './run-searches.js';
import type { Runner } from './sandbox/sandbox.js';
import type { Plan } from './searches/plan.js';
import type { Exercise } from './spec/exercise.js';
import { caseResultOf, checksOf, openChecks, probeRowsOf } from './summaries.js';

/** The grading of a submission of which no search could be made. */
export function ungraded(
  exercise: Exercise,
  finding: Finding,
  sources: SourceFile[] = [],
): Grading {
  const isError = finding.code === 'does-not-load';
  return {
    exercise: exercise.slug,
    status: isError ? 'error' : 'fail',
    searches: 0,
    checks: { ...openChecks(exercise), ...(!isError && { answers: 'fail' as const }) },
    findings: [finding],
    probes: [],
    cases: exercise.cases.map((canonical) => caseResultOf(exercise, canonical, undefined)),
    sources,
  };
}

/** The searches go to the solution's sandbox, unless `runnerFor` offers another place. */
export async function gradeOpened(
  opened: Opened,
  plan: Plan,
  runnerFor: (solution: Solution) => Runner = ({ sandbox }) => sandbox,
): Promise<Grading> {
  const { exercise } = plan;
  if ('finding' in opened) return ungraded(exercise, opened.finding, opened.sources);
  const { solution, sources } = opened;

  const run = new SearchRun(runnerFor(solution), exercise);
  const canonical = await run.judge(plan.canonical, Detail.logs);
  const all = [...canonical, ...(await run.judge(plan.wider, Detail.quiet))];
  const investigation = new Investigation(solution, exercise, plan.seed, all);
  const findings = await investigation.findings(diagnose(exercise, all));

  const isPass = passesAll(exercise, all);
  const worstSearch = isPass ? await worstSearchOf(solution, exercise, all) : undefined;
  const overflow = isPass ? await overflowPastTheLimit(solution, plan) : undefined;
  if (overflow) findings.push(await investigation.findingOf(overflowNote, overflow));
  solution.sandbox.close();
  return {
    exercise: exercise.slug,
    status: isPass ? 'pass' : 'fail',
    searches: all.length,
    checks: checksOf(exercise, all, findings),
    findings,
    probes: exercise.search ? probeRowsOf(exercise.search, all.filter(isWatched)) : [],
    cases: exercise.cases.map((each, nth) => caseResultOf(exercise, each, canonical[nth])),
    ...(worstSearch && { worstSearch }),
    sources,
  };
}

async function worstSearchOf(
  { sandbox }: Solution,
  exercise: Exercise,
  all: Judged[],
): Promise<Example | undefined> {
  const probesOf = ({ watched }: Judged): number => watched?.probes.length ?? -1;
  const worst = all.reduce((a, b) => (probesOf(b) > probesOf(a) ? b : a));
  return worst.watched && exampleOf(await replay(sandbox, exercise, worst.search));
}

/** These searches only ever earn a note, so whatever else befalls them is ignored. */
async function overflowPastTheLimit(
  { sandbox }: Solution,
  { exercise, overflow }: Plan,
): Promise<Judged | undefined> {
  const judged = await new SearchRun(sandbox, exercise).judge(overflow, Detail.quiet);
  const wrapped = judged.find(overflowNote.isShownBy);
  return wrapped && replay(sandbox, exercise, wrapped.search);
}
