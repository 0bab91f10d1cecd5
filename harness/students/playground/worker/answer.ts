import { replayInFull } from '../../../engine/explain/replay-in-full.js';
import { openAsWritten } from '../../../engine/fit/grade-as-written.js';
import { ungraded } from '../../../engine/grade.js';
import { gradeSolution } from '../../../engine/grade-solution.js';
import type { Host } from '../../../engine/host.js';
import { compile, openSolution } from '../../../engine/languages/index.js';
import { acquireEngine } from '../../../engine/languages/javascript/sandbox/quickjs.js';
import { LoadFault } from '../../../engine/languages/load-fault.js';
import { type SourceTree, TOO_LARGE_HINT } from '../../../engine/languages/source-tree.js';
import { describeBytes, LIMITS } from '../../../engine/limits.js';
import type { Grading, SourceFile } from '../../../engine/results/result.js';
import { type Plan, planFor } from '../../../engine/searches/plan.js';
import { failureOf, openChecks } from '../../../engine/summaries.js';
import { searchOfText } from '../../study/typed-input.js';
import type { Answer, Request } from './protocol.js';

const plans = new Map<string, Plan>();

function planOf({ id, exercise }: Request): Plan {
  const plan = plans.get(id) ?? planFor(exercise);
  plans.set(id, plan);
  return plan;
}

function treeOf({ file, text }: SourceFile): SourceTree {
  const read = (): string => {
    if (new Blob([text]).size <= LIMITS.sourceBytes) return text;
    const message = `${file} is too large: the limit is ${describeBytes(LIMITS.sourceBytes)}`;
    throw new LoadFault('too-large', message, TOO_LARGE_HINT);
  };
  return { entry: file, read, resolve: () => undefined };
}

/** The first compilation and the start of each engine are slow, so they are done while the student reads. */
export async function warmUp(host: Host): Promise<Host> {
  const text = 'export function twice(n: number): number { return 2 * n; }';
  await compile(host, treeOf({ file: 'warm-up.ts', text }), { slug: 'warm-up', functions: {} });
  // The first engine is never reused, and a grading takes two.
  const engines = await Promise.all([1, 2, 3].map(() => acquireEngine(host)));
  for (const engine of engines) engine.release();
  return host;
}

async function tryInput(host: Host, request: Request, input: string): Promise<Answer> {
  const { asWritten, source } = request;
  const [tree, asked] = [treeOf(source), planOf(request)];
  const { opened, plan } = asWritten
    ? await openAsWritten(host, tree, asked, asWritten)
    : { opened: await openSolution(host, tree, asked.exercise, asked.seed), plan: asked };
  const { exercise } = plan;
  if ('finding' in opened) return { grading: ungraded(exercise, opened.finding, opened.sources) };
  const search = searchOfText(exercise, input);
  const { judged, example } = await replayInFull(opened.solution, exercise, plan.seed, search);
  opened.solution.sandbox.close();
  const failure = failureOf(exercise, judged)?.message;
  const result: Grading = {
    exercise: exercise.slug,
    status: failure === undefined ? 'pass' : 'fail',
    searches: 1,
    checks: openChecks(exercise),
    findings: [],
    probes: [],
    cases: [],
    sources: opened.sources,
  };
  return { tried: { example, result, failure } };
}

export async function answerTo(request: Request, host: Host): Promise<Answer> {
  const { source, input, asWritten } = request;
  if (input !== undefined) return tryInput(host, request, input);
  const options = { asWritten };
  return { grading: await gradeSolution(host, treeOf(source), planOf(request), options) };
}
