import { type Allowance, allowanceFor } from '../languages/allowance.js';
import type { Call, Candidate, Functions } from '../languages/functions.js';
import type { Sandbox } from '../languages/sandbox.js';
import { Detail } from '../runner.js';
import { makeSearch } from '../searches/make-search.js';
import { type Search, searchLike } from '../searches/search.js';
import type { SearchDefinition } from '../spec/definition.js';
import { isCostly, type Trace } from '../trace.js';
import { callsOf, isExclusive, isExtra, misplacesTarget, suitability } from './calls.js';
import { type Problem, rolesOf, takes } from './problem.js';
import type { Reach } from './reach.js';
import { type Leeway, partOf, readingOf } from './readings.js';
import {
  findable,
  isRight,
  longPaths,
  shareOf,
  TRIAL_LENGTH,
  type Trial,
  trialQueries,
} from './trials.js';

/** Three times what a solution can take for each search and still get through a grading. */
const TICKS_FOR_A_TRIAL = 20;
/** Beside a call that steers as a search does, one that gets stuck more often than this is not the one meant. */
const HALTS_OF_A_RIVAL = 5;
/** How many calls in one file may use up their steps before the trials end. */
const PATIENCE = 16;

/** The problem and the call that suit a candidate best, and what came of them. */
export interface Fit {
  candidate: Candidate;
  problem: Problem;
  call: Call;
  /** The problem's question, as this author answers it. */
  definition: SearchDefinition;
  trials: Trial[];
  /** The share of right answers, where there was something to find. */
  found: number;
  isFlawless: boolean;
  /** What it reads depends on what it is asked. */
  isSteered: boolean;
  /** It begins well inside the array, as no scan does. */
  startsInside: boolean;
  /** A call with another high bound than the file's own, with which it is flawless. */
  mendedBy?: Call;
  /** A global list that it uses, though it is given an array. */
  instead?: string;
  /** A name, a title or a number says that it is for this problem. */
  isClaimed?: boolean;
  /** Present when it was not plainly trying to solve the problem. */
  doubt?: Doubt;
}

export interface Doubt {
  /** Completes "`search` …". */
  does: string;
  /** Empty when it solves something that no exercise asks. */
  mightBe: Problem[];
}

function scoreOf(fit: Fit): number {
  const { candidate, call, found, isFlawless, isSteered, startsInside, trials } = fit;
  const strays = trials.some(({ trace }) => trace.reads.some(({ missed }) => missed));
  const evidence =
    10 * (found + Number(isFlawless)) + 3 * Number(isSteered) + 5 * Number(startsInside);
  return (
    evidence + suitability(candidate, call) - Number(strays) / 2 - 1.5 * Number(isExclusive(call))
  );
}

/** Among equals, the first. */
export function bestOf(fits: (Fit | undefined)[]): Fit | undefined {
  return fits.filter((fit) => !!fit).sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

export function readsAnything({ trials }: Fit): boolean {
  return trials.some(({ trace }) => trace.readCount > 0);
}

/** Finds out how to call each function of one program, by trying it. */
export class Fitter {
  private patience = PATIENCE;
  /** Those that have been seen to search. */
  private readonly steered = new Set<Candidate>();

  constructor(
    private readonly functions: Functions,
    private readonly seed: number,
    private readonly leeway: Leeway,
  ) {}

  /**
   * The searches are those of the first problem, and the answers may suit any. With `fields`, the
   * elements are records. Undefined for a function that cannot be given the inputs.
   */
  async fit(reach: Reach, problems: Problem[], fields?: string[]): Promise<Fit | undefined> {
    const { candidate } = reach;
    const calls = callsOf(reach, rolesOf(problems[0] as Problem), fields);
    const best = await this.bestCall(candidate, problems, calls);
    if (!best || best.isFlawless) return best;
    const { problem, call, definition, trials, found } = best;
    best.instead = call.globals
      ? undefined
      : reach.globals.find(({ value }) => Array.isArray(value))?.name;

    const mayHaveParts = found === 0 || (definition.seeks === 'range' && problems.length > 1);
    if (mayHaveParts && this.leeway.freedom !== 'call') {
      const part = partOf((problems[0] as Problem).search, trials) ?? call.fields?.[0];
      const taken = await this.bestCall(
        candidate,
        problems,
        part === undefined ? [] : [{ ...call, part }],
      );
      if (taken && taken.found > 0 && taken.found >= found) return taken;
    }
    const inner = call.inner.map((slot) =>
      slot === 'last' ? 'length' : slot === 'length' ? 'last' : slot,
    );
    if (candidate.ownCalls.length === 0 || calls.some((each) => `${each.inner}` === `${inner}`))
      return best;
    const other = await this.bestCall(candidate, [problem], [{ ...call, inner }]);
    return other?.isFlawless ? { ...best, mendedBy: other.call } : best;
  }

  private async bestCall(
    candidate: Candidate,
    problems: Problem[],
    calls: Call[],
  ): Promise<Fit | undefined> {
    if (calls.length === 0) return undefined;
    const asked = problems[0] as Problem;
    const roles = rolesOf(asked);
    const byName = <T>(of: (call: Call) => T): Record<string, T> =>
      Object.fromEntries(calls.map((call, nth) => [`call${nth}`, of(call)]));
    const usual = allowanceFor(asked);
    const allowance: Allowance = {
      ...usual,
      ticksFor: (search) => (search ? TICKS_FOR_A_TRIAL : usual.ticksFor(search)),
    };
    const sandbox = this.functions
      .calling(byName((call) => ({ candidate, call, roles })))
      .open({ ...asked, functions: byName(() => []) }, this.seed, allowance);
    const queries = trialQueries(asked.search);
    const searches = queries.map((query) => makeSearch(asked, 'exhaustive', query));

    let best: Fit | undefined;
    for (const [nth, call] of calls.entries()) {
      // Bounds are given only where they are required: the function's own defaults are its to get right.
      const needsNone =
        best?.isSteered &&
        best.startsInside &&
        !best.call.inner.some(isExtra) &&
        !misplacesTarget(candidate, best.call);
      if (
        best &&
        (best.isFlawless || this.patience <= 0 || (needsNone && call.inner.some(isExtra)))
      )
        break;
      const traces = await this.tracesOf(
        sandbox,
        searches.map((search) => searchLike(search, { name: `call${nth}` })),
        best?.isSteered && best.startsInside ? HALTS_OF_A_RIVAL : undefined,
        this.isHelper(candidate) ? HALTS_OF_A_RIVAL : searches.length,
      );
      if (!traces) continue;
      const trials = traces.map(
        (trace, at) => ({ search: searches[at], query: queries[at], trace }) as Trial,
      );
      const fit = this.fitOf(candidate, problems, call, trials);
      // What keeps something else of the array, such as a copy, is not what its author made.
      const isPlanted =
        call.isHandedArray || call.kept || (call.globals && !takes(asked, 'predicate'));
      if (!isPlanted || readsAnything(fit)) best = bestOf([best, fit]);
    }
    sandbox.close();
    if (best?.isSteered) this.steered.add(candidate);
    return best;
  }

  private fitOf(candidate: Candidate, problems: Problem[], call: Call, trials: Trial[]): Fit {
    const reading = readingOf(problems, trials, {
      ...this.leeway,
      isOfRecords: !!call.fields,
      returnsBoolean: candidate.outline.returnsBoolean,
    });
    const isAnswered = (trial: Trial): boolean => isRight(reading.definition, trial);
    const paths = longPaths(trials);
    const isInside = (index: number): boolean =>
      Math.abs(index - TRIAL_LENGTH / 2) < TRIAL_LENGTH / 4;
    return {
      candidate,
      call,
      trials,
      ...reading,
      found: shareOf(findable(reading.definition, trials), isAnswered),
      isFlawless: shareOf(trials, isAnswered) === 1,
      isSteered: new Set(paths.map(String)).size > 2,
      startsInside: shareOf(paths, (path) => path.slice(0, 3).some(isInside)) > 0.5,
    };
  }

  private isHelper(candidate: Candidate): boolean {
    return this.functions.candidates.some(
      (other) =>
        other !== candidate &&
        this.steered.has(other) &&
        other.outline.mentions.has(candidate.shortName),
    );
  }

  /** Undefined if more than `mostHalts` never end. They stop short after `enoughHalts`. */
  private async tracesOf(
    sandbox: Sandbox,
    searches: Search[],
    mostHalts: number | undefined,
    enoughHalts: number,
  ): Promise<Trace[] | undefined> {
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
      const halts = traces.filter(({ ending }) => ending.kind === 'halted').length;
      if (halts > (mostHalts ?? halts)) return;
      if (halts > enoughHalts) break;
    }
    return traces;
  }
}
