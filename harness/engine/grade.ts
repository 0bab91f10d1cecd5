import { notStarted } from './explain/answers/root-causes.js';
import { diagnose } from './explain/diagnose.js';
import { exampleOf } from './explain/example.js';
import { Investigation } from './explain/findings.js';
import { overflowNote } from './explain/notes.js';
import { isWatched, type Judged } from './judge/judge-search.js';
import { passesAll } from './judge/verdict.js';
import type { Opened, Solution } from './languages/language.js';
import { languageNameOf } from './languages/names.js';
import { planInLanguageOf } from './languages/plan-in-language.js';
import type { Example, Finding, Grading, SourceFile } from './results/result.js';
import { replay, SearchRun } from './run-searches.js';
import type { Runner } from './runner.js';
import { Detail } from './runner.js';
import type { Plan } from './searches/plan.js';
import type { Exercise } from './spec/exercise.js';
import { caseResultOf, checksOf, openChecks, probeRowsOf } from './summaries.js';

function languageIn([entry]: SourceFile[]): Pick<Grading, 'language'> {
  const language = entry && languageNameOf(entry.file);
  return language ? { language } : {};
}

/** The grading of a submission of which no search could be made. */
export function ungraded(
  exercise: Exercise,
  finding: Finding,
  sources: SourceFile[] = [],
  output?: string,
): Grading {
  const isError = finding.code === 'does-not-load';
  return {
    exercise: exercise.slug,
    ...languageIn(sources),
    status: isError ? 'error' : 'fail',
    ...(finding.cause === 'stuck-in-built-in-on-load' && { decidedByTime: true }),
    searches: 0,
    checks: { ...openChecks(exercise), ...(!isError && { answers: 'fail' as const }) },
    findings: [finding],
    probes: [],
    cases: exercise.cases.map((canonical) => caseResultOf(exercise, canonical, undefined)),
    ...(output && { output }),
    sources,
  };
}

export interface GradingOptions {
  /** Another place to make the searches than the solution's sandbox. */
  runnerFor?(solution: Solution): Runner;
  /** False when only the verdict is wanted. */
  repairs?: boolean;
  /** Adds to the finished grading, by looking further into the solution. */
  extend?(grading: Grading, solution: Solution, plan: Plan, all: Judged[]): Promise<Grading>;
}

export async function gradeOpened(
  opened: Opened,
  asked: Plan,
  { runnerFor = ({ sandbox }) => sandbox, repairs = true, extend }: GradingOptions = {},
): Promise<Grading> {
  const plan = planInLanguageOf(opened.sources[0]?.file ?? '', asked);
  const { exercise } = plan;
  if ('finding' in opened) return ungraded(exercise, opened.finding, opened.sources, opened.output);
  const { solution, sources } = opened;

  const all = await new SearchRun(runnerFor(solution), exercise).judgePlan(plan);
  const isPass = passesAll(exercise, all);

  // The verdict is settled. All that follows explains it.
  const investigation = new Investigation(solution, exercise, plan.seed, all);
  const repair = (): Promise<typeof import('./repair/repair.js')> => import('./repair/repair.js');
  const stub = isPass ? undefined : notStarted(all);
  const isStub = stub && !(await (await repair()).isWritten(solution, sources, exercise));
  const failures = await investigation.findings(isStub ? [stub] : diagnose(exercise, all));
  const worstSearch = isPass ? await worstSearchOf(solution, plan, all) : undefined;
  const overflow = isPass ? await overflowPastTheLimit(solution, plan, investigation) : [];
  const proved =
    !isPass &&
    repairs &&
    (await (await repair()).repaired({ solution, sources, plan, all, failures }));
  const findings = proved || [...(await investigation.watched(failures)), ...overflow];
  solution.sandbox.close();
  const output = solution.sandbox.loadOutput;
  const grading: Grading = {
    exercise: exercise.slug,
    ...languageIn(sources),
    status: isPass ? 'pass' : 'fail',
    ...(all.some(({ trace: { ending } }) => 'byClock' in ending) && { decidedByTime: true }),
    searches: all.length,
    checks: checksOf(exercise, all, findings),
    findings,
    probes: exercise.search ? probeRowsOf(exercise.search, all.filter(isWatched)) : [],
    cases: exercise.cases.map((each, nth) => caseResultOf(exercise, each, all[nth])),
    ...(worstSearch && { worstSearch }),
    ...(output && { output }),
    sources,
  };
  return extend ? extend(grading, solution, plan, all) : grading;
}

async function worstSearchOf(
  solution: Solution,
  { exercise }: Plan,
  all: Judged[],
): Promise<Example | undefined> {
  const probesOf = ({ watched }: Judged): number => watched?.probes.length ?? -1;
  const worst = all.reduce((a, b) => (probesOf(b) > probesOf(a) ? b : a));
  if (!worst.watched) return undefined;
  return exampleOf(await replay(solution.sandbox, exercise, worst.search));
}

/** These searches only ever earn a note, so other failures are ignored. */
async function overflowPastTheLimit(
  { sandbox, program }: Solution,
  { exercise, overflow }: Plan,
  investigation: Investigation,
): Promise<Finding[]> {
  const judged = await new SearchRun(sandbox, exercise).judge(overflow, Detail.quiet);
  const wrapped = judged.find(overflowNote.isShownBy);
  if (!wrapped) return [];
  const halvings = (await program.instrumented()).sites.filter(({ halves }) => halves);
  // The loop and the function around a midpoint count as halving too.
  const [inner] = halvings.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  const isOnlyOne = halvings.every(
    ({ start, end }) => inner && start <= inner.start && end >= inner.end,
  );
  const { finding } = investigation.findingOf(overflowNote, wrapped);
  return [{ ...finding, ...(isOnlyOne && inner?.place) }];
}
