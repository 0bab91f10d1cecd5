import { type Judged, judgeSearch } from './judge/judge-search.js';
import { allowanceFor } from './languages/allowance.js';
import type { Runner } from './runner.js';
import { Detail, stallReads } from './runner.js';
import { settle } from './searches/adversary.js';
import { isSearchContract } from './searches/make-search.js';
import { phasesOf } from './searches/phases.js';
import type { Plan } from './searches/plan.js';
import type { Search } from './searches/search.js';
import type { Contract } from './spec/definition.js';
import type { Trace } from './trace.js';

/** About forty stuck searches, or three that use up their steps: ample for a diagnosis. */
const FAILURE_BUDGET = 40;

/** After so many scans or wrong answers on short arrays, a few of the long searches tell the rest. */
const FAILURES_TO_BE_SURE = 6;

/** Whether a search broke the rule with more than twice the probes that it needed. */
function scans({ watched }: Judged): boolean {
  return watched?.offence !== undefined && watched.probes.length > 2 * watched.optimal;
}

function answersWrongly({ outcome }: Judged): boolean {
  return outcome === 'wrong' || outcome === 'crash';
}

/** Makes searches and judges each, until too many have never ended. */
export class SearchRun {
  private failureBudget = FAILURE_BUDGET;

  constructor(
    private readonly runner: Runner,
    private readonly contract: Contract,
    /** The run also gives up after a search for which this holds. */
    private readonly isEnough?: (judged: Judged) => boolean,
  ) {}

  get hasGivenUp(): boolean {
    return this.failureBudget <= 0;
  }

  /** The canonical cases first. A solution that passes makes every search of the plan. */
  async judgePlan(plan: Plan): Promise<Judged[]> {
    const { opening, rest, few, long } = phasesOf(plan);
    const first = [
      ...(await this.judge(plan.canonical, Detail.logs)),
      ...(await this.judge(opening, Detail.quiet)),
    ];
    const isSure = (fails: (judged: Judged) => boolean): boolean =>
      first.filter(fails).length >= FAILURES_TO_BE_SURE;
    const others = isSure(scans) ? few : isSure(answersWrongly) ? long : rest;
    return [...first, ...(await this.judge(others, Detail.quiet))];
  }

  /** In order. The list stops short when the run gives up. */
  async judge(searches: Search[], detail: Detail): Promise<Judged[]> {
    const judged: Judged[] = [];
    while (judged.length < searches.length && !this.hasGivenUp) {
      for (const trace of await this.runner.run(searches, judged.length, detail)) {
        if (this.hasGivenUp) break;
        const search = this.settled(searches[judged.length] as Search, trace);
        const one = judgeSearch(this.contract, search, trace);
        judged.push(one);
        this.failureBudget -= this.isEnough?.(one) ? FAILURE_BUDGET : this.costOf(search, trace);
      }
    }
    return judged;
  }

  private settled(search: Search, { reads, ending }: Trace): Search {
    // Stryker disable next-line ConditionalExpression,LogicalOperator: a shortcut, as `settle` returns other searches unchanged
    if (search.stage !== 'adversary' || !isSearchContract(this.contract)) return search;
    const indices = reads.filter(({ missed }) => !missed).map(({ index }) => index);
    return settle(this.contract, search, indices, 'value' in ending ? ending.value : undefined);
  }

  private costOf(search: Search, { ending, readCount }: Trace): number {
    if (ending.kind !== 'halted') return 0;
    if (ending.isLost) return FAILURE_BUDGET;
    if (ending.reason === 'recursion') return 1 + readCount / 10_000;
    // By the reads that it was allowed, of which the recorder spares all but the first few stalls.
    if (ending.reason === 'stalled')
      return 1 + stallReads(search.query?.array.length ?? 0) / 10_000;
    return ending.reason === 'steps'
      ? allowanceFor(this.contract).ticksFor(search) / 14
      : FAILURE_BUDGET;
  }
}

/** One search, with its logs and the line of each read. */
export async function replay(runner: Runner, contract: Contract, search: Search): Promise<Judged> {
  const [judged] = await new SearchRun(runner, contract).judge([search], Detail.stacks);
  return judged as Judged;
}
