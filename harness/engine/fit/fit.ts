import type { Call, Candidate, Functions } from '../languages/functions.js';
import type { Sandbox } from '../languages/sandbox.js';
import { Detail } from '../runner.js';
import { isMissing } from '../searches/answer.js';
import type { SearchContract } from '../searches/make-search.js';
import type { Plan } from '../searches/plan.js';
import type { Search } from '../searches/search.js';
import type { Role, SearchDefinition } from '../spec/definition.js';
import { isCostly, type Trace } from '../trace.js';
import { callsOf, isExclusive, isExtra, suitability } from './calls.js';
import { type Freedom, isRight, readingOf, type Trial } from './readings.js';

/** Long enough to tell halving from scanning, and short enough that a scan is let finish. */
const TRIAL_LENGTH = 21;
const LONG_TRIALS = 15;
const SHORT_TRIALS = 12;
/** How many calls in one file may use up their steps, at some 50 ms each, before the trials end. */
const PATIENCE = 16;

/** The call that suits a candidate best, and what came of it. */
export interface Fit {
  candidate: Candidate;
  call: Call;
  definition: SearchDefinition;
  trials: Trial[];
  /** The share of right answers, where there was something to find. */
  found: number;
  isFlawless: boolean;
  /** What it reads depends on what it is asked. */
  isSteered: boolean;
  /** It begins well inside the array, as no scan does. */
  startsInside: boolean;
}

/** The exercise's inputs, in the order of its parameters. */
export function rolesOf({ functions, search }: SearchContract): Role[] {
  const roles = Object.keys(search.inputs) as Role[];
  const [keys = []] = Object.values(functions);
  return keys.map((key) => roles.find((role) => search.inputs[role] === key) as Role);
}

function spread<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  const at = (nth: number): number => Math.round((nth * (items.length - 1)) / (most - 1));
  return Array.from({ length: most }, (_, nth) => items[at(nth)] as T);
}

function isLong({ query }: Search): boolean {
  return query?.array.length === TRIAL_LENGTH;
}

/** Some of the plan's own small searches, with both ends of an array and the gaps beyond them. */
function trialSearches({ wider }: Plan): Search[] {
  const small = wider.filter(({ stage }) => stage === 'exhaustive');
  const long = small.filter(isLong);
  const short = small.filter(({ query }) => !query || query.array.length <= 5);
  const chosen = [...spread(long, LONG_TRIALS), ...long.slice(0, 2), ...long.slice(-2)];
  // The empty array goes first, where even a search that never ends shows how it says "absent".
  return [...new Set([...short.slice(0, 1), ...chosen, ...spread(short, SHORT_TRIALS)])];
}

function fitOf(
  candidate: Candidate,
  call: Call,
  trials: Trial[],
  definition: SearchDefinition,
): Omit<Fit, 'isFlawless'> {
  const findable = trials.filter(
    ({ search: { query } }) => !query || !isMissing(definition, query),
  );
  const paths = trials
    .filter(({ search }) => isLong(search))
    .map(({ trace }) =>
      [...new Set(trace.reads.map(({ index }) => index))].filter(Number.isFinite),
    );
  const isInside = (index: number): boolean =>
    Math.abs(index - TRIAL_LENGTH / 2) < TRIAL_LENGTH / 4;
  return {
    candidate,
    call,
    definition,
    trials,
    found:
      findable.filter((trial) => isRight(definition, trial)).length / Math.max(1, findable.length),
    isSteered: new Set(paths.map(String)).size > 2,
    startsInside: paths.filter((path) => path.slice(0, 3).some(isInside)).length > paths.length / 2,
  };
}

function scoreOf({
  candidate,
  call,
  found,
  isFlawless,
  isSteered,
  startsInside,
  trials,
}: Fit): number {
  const strays = trials.some(({ trace }) => trace.reads.some(({ missed }) => missed));
  const evidence =
    10 * (found + Number(isFlawless)) + 3 * Number(isSteered) + 5 * Number(startsInside);
  return (
    evidence + suitability(candidate, call) - Number(strays) / 2 - 1.5 * Number(isExclusive(call))
  );
}

/** Finds out how to call each function of one program, by trying it. */
export class Fitter {
  private patience = PATIENCE;
  private readonly searches: Search[];
  private readonly roles: Role[];

  constructor(
    private readonly functions: Functions,
    private readonly plan: Plan & { exercise: SearchContract },
    private readonly freedom: Freedom,
  ) {
    this.searches = trialSearches(plan);
    this.roles = rolesOf(plan.exercise);
  }

  /** Undefined for a function that has too few parameters to be the search. */
  async fit(candidate: Candidate): Promise<Fit | undefined> {
    const calls = callsOf(candidate, this.roles);
    const functions = Object.fromEntries(calls.map((_, nth) => [`call${nth}`, []]));
    const { exercise, seed } = this.plan;
    if (calls.length === 0) return undefined;
    const sandbox = this.functions
      .calling(
        Object.fromEntries(
          calls.map((call, nth) => [`call${nth}`, { candidate, call, roles: this.roles }]),
        ),
      )
      .open({ ...exercise, functions }, seed);

    let best: Fit | undefined;
    for (const [nth, call] of calls.entries()) {
      // Bounds are given only where they are required: the function's own defaults are its to get right.
      const needsNone = best?.isSteered && best.startsInside && !best.call.inner.some(isExtra);
      if (
        best &&
        (best.isFlawless || this.patience <= 0 || (needsNone && call.inner.some(isExtra)))
      )
        break;
      const trials = await this.trialsOf(sandbox, `call${nth}`);
      const definition = readingOf(exercise.search, trials, this.freedom);
      const isFlawless = trials.length > 0 && trials.every((trial) => isRight(definition, trial));
      // An object that keeps something else of the array, such as a copy, is not what its author made.
      if ((call.isHandedArray || call.kept) && !trials.some(({ trace }) => trace.readCount > 0))
        continue;
      const fit = { ...fitOf(candidate, call, trials, definition), isFlawless };
      if (!best || scoreOf(fit) > scoreOf(best)) best = fit;
    }
    sandbox.close();
    return best;
  }

  private async trialsOf(sandbox: Sandbox, name: string): Promise<Trial[]> {
    const searches = this.searches.map((search) => ({ ...search, name }));
    const traces: Trace[] = [];
    // One on the empty array says little, so it takes two to give up.
    while (
      traces.length < searches.length &&
      traces.filter(isCostly).length < 2 &&
      this.patience > 0
    ) {
      const more = await sandbox.run(searches, traces.length, Detail.logs);
      this.patience -= more.filter(isCostly).length;
      traces.push(...more);
    }
    return traces.map((trace, nth) => ({ search: searches[nth] as Search, trace }));
  }
}
