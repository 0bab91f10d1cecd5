import { openAsWritten } from '../../../engine/fit/grade-as-written.js';
import { ungraded } from '../../../engine/grade.js';
import { gradeSolution } from '../../../engine/grade-solution.js';
import type { Host } from '../../../engine/host.js';
import { openSolution } from '../../../engine/languages/index.js';
import { LoadFault } from '../../../engine/languages/load-fault.js';
import { planInLanguageOf } from '../../../engine/languages/plan-in-language.js';
import { type SourceTree, TOO_LARGE_HINT } from '../../../engine/languages/source-tree.js';
import { describeBytes, LIMITS } from '../../../engine/limits.js';
import type { Grading, SourceFile } from '../../../engine/results/result.js';
import { type Plan, planFor } from '../../../engine/searches/plan.js';
import { failureOf } from '../../../engine/summaries.js';
import { searchOfText } from '../../study/typed-input.js';
import type { Answer, Replays, Request } from './protocol.js';
import { replayOf, replaysOf } from './replays.js';

const plans = new Map<string, Plan>();

function planOf({ id, exercise, source }: Request): Plan {
  const plan = plans.get(id) ?? planFor(exercise);
  plans.set(id, plan);
  return planInLanguageOf(source.file, plan);
}

export function treeOf({ file, text }: SourceFile): SourceTree {
  const read = (): string => {
    if (new Blob([text]).size <= LIMITS.sourceBytes) return text;
    const message = `${file} is too large: the limit is ${describeBytes(LIMITS.sourceBytes)}`;
    throw new LoadFault('too-large', message, TOO_LARGE_HINT);
  };
  return { entry: file, read, resolve: () => undefined };
}

async function tryInput(host: Host, request: Request, input: string): Promise<Answer> {
  const { asWritten, source } = request;
  const [tree, asked] = [treeOf(source), planOf(request)];
  const { opened, plan } = asWritten
    ? await openAsWritten(host, tree, asked, asWritten)
    : { opened: await openSolution(host, tree, asked.exercise, asked.seed), plan: asked };
  const { exercise } = plan;
  if ('finding' in opened)
    return { grading: ungraded(exercise, opened.finding, opened.sources, opened.output) };
  const { solution } = opened;
  solution.sandbox.close();
  const search = searchOfText(exercise, input);
  const { judged, replay, output } = await replayOf(solution, plan, search);
  const failure = failureOf(exercise, judged)?.message;
  return { tried: { ...replay, failure, output } };
}

export async function answerTo(request: Request, host: Host): Promise<Answer> {
  const { source, input, asWritten } = request;
  if (input !== undefined) return tryInput(host, request, input);
  const { replays, ...grading }: Grading & { replays?: Replays } = await gradeSolution(
    host,
    treeOf(source),
    planOf(request),
    {
      asWritten,
      extend: async (made, ...rest) => ({ ...made, replays: await replaysOf(made, ...rest) }),
    },
  );
  return { grading, replays };
}
