import { replayInFull } from '../../../engine/explain/replay-in-full.js';
import { linesOf } from '../../../engine/explain/watch/lines.js';
import { isWatched, type Judged, type JudgedSearch } from '../../../engine/judge/judge-search.js';
import type { Solution } from '../../../engine/languages/language.js';
import type { Example, Grading } from '../../../engine/results/result.js';
import { isNotStarted } from '../../../engine/results/verdict.js';
import { describeCall } from '../../../engine/searches/describe.js';
import type { Plan } from '../../../engine/searches/plan.js';
import type { Search } from '../../../engine/searches/search.js';
import type { Replay, Replays } from './protocol.js';

/** As many as fit side by side on a laptop. */
const READABLE_LENGTH = 15;
const LONG_NUMBER = /\d{4}|\.\d/;

/** Stepping through a call that cost its engine would only cost another. */
function isLost({ trace: { ending } }: Judged): boolean {
  return ending.kind === 'halted' && (ending.isLost === true || ending.reason === 'memory');
}

/** Of the searches that can be read at a glance, the one with most to show. */
function readableSearchIn(all: Judged[]): Search | undefined {
  const interest = ({ watched: { probes, optimal, sawTarget } }: JudgedSearch): number => {
    const goesBothWays = [-1, 1].every((way) => probes.some(({ side }) => side === way));
    return 4 * Math.min(probes.length, optimal) + 2 * Number(sawTarget) + Number(goesBothWays);
  };
  return all
    .filter(isWatched)
    .filter(({ watched }) => watched.query.array.length <= READABLE_LENGTH)
    .sort((a, b) => interest(b) - interest(a))
    .find(({ search }) => !LONG_NUMBER.test(describeCall(search)))?.search;
}

export async function replayOf(
  { program }: Solution,
  { exercise, seed }: Plan,
  search: Search,
): Promise<{ judged: Judged; replay: Replay; output: string }> {
  const sandbox = program.open(exercise, seed);
  const { judged, example } = await replayInFull({ program, sandbox }, exercise, seed, search);
  sandbox.close();
  const lines = isLost(judged) ? undefined : await linesOf(program, exercise, seed, example);
  return { judged, replay: { example, lines }, output: sandbox.loadOutput };
}

/** What the page can step through, which `grade` has no use for. */
export async function replaysOf(
  grading: Grading,
  solution: Solution,
  plan: Plan,
  all: Judged[],
): Promise<Replays> {
  if (isNotStarted(grading)) return {};
  if (grading.status === 'pass') {
    const search = readableSearchIn(all);
    return search ? { sample: (await replayOf(solution, plan, search)).replay } : {};
  }
  if (all.some(isLost)) return {};
  const examples = grading.findings.flatMap(({ example }): Example[] => (example ? [example] : []));
  const lines: Replays['lines'] = {};
  for (const example of examples)
    lines[example.call] ??= await linesOf(solution.program, plan.exercise, plan.seed, example);
  return { lines };
}
