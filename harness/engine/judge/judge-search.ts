import { isMissing } from '../searches/answer.js';
import type { Kind } from '../searches/kind.js';
import { kindOf } from '../searches/kinds.js';
import { budgetOf } from '../searches/need.js';
import type { Query, Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import type { Trace } from '../trace.js';
import { isAccident, throwsText } from '../trace.js';
import { isRightAnswer } from './answer.js';
import { followWindow, type JudgedRead, type Reading } from './window.js';

/** `unknown` when the search was cut off before it answered. */
type Outcome = 'right' | 'wrong' | 'crash' | 'endless' | 'unknown';

export interface Watched extends Reading {
  kind: Kind;
  query: Query;
  budget: number;
  optimal: number;
  /** The first probe that breaks the rule or the budget. */
  offence?: JudgedRead;
}

/** One call and what the judge makes of it. */
export interface Judged {
  search: Search;
  trace: Trace;
  outcome: Outcome;
  /** Absent when there is no array to watch. */
  watched?: Watched;
}

export type JudgedSearch = Judged & { watched: Watched };

export function isWatched(judged: Judged): judged is JudgedSearch {
  return judged.watched !== undefined;
}

function outcomeOf(contract: Contract, { expected, query }: Search, { ending }: Trace): Outcome {
  if (ending.kind === 'cut-off') return 'unknown';
  if (ending.kind === 'halted') return ending.reason === 'memory' ? 'crash' : 'endless';
  // Only an exercise graded on answers alone can have answers so large as to need a bigint.
  if (contract.search && ending.kind === 'returned' && typeof ending.value === 'bigint')
    return 'wrong';
  if (isRightAnswer(ending, expected, contract.tolerance)) return 'right';
  if (ending.kind !== 'threw') return 'wrong';
  if (isAccident(ending)) return 'crash';
  // A throw that the solution meant is its way of saying "not found", right or wrong.
  const { search } = contract;
  if (!search || !query) return 'crash';
  const { missing } = search;
  const saysNotFound =
    typeof missing === 'object' &&
    'throws' in missing &&
    throwsText(ending, missing.throws, missing.type);
  return saysNotFound || isMissing(search, query) ? 'wrong' : 'crash';
}

export function judgeSearch(contract: Contract, search: Search, trace: Trace): Judged {
  const outcome = outcomeOf(contract, search, trace);
  const { query } = search;
  if (!contract.search || !query) return { search, trace, outcome };

  const { reads, probes, lo, hi, sawTarget } = followWindow(contract.search, query, trace.reads);
  const budget = budgetOf(contract.search, query);
  const broken = probes.find(
    ({ kind }, nth) => kind === 'off-centre' || kind === 'forbidden' || nth >= budget,
  );
  const offence = broken ?? (trace.ending.kind === 'cut-off' ? probes.at(-1) : undefined);
  const kind = kindOf(contract.search);
  const optimal = kind.optimal(query);
  return {
    search,
    trace,
    outcome,
    watched: { reads, probes, lo, hi, sawTarget, kind, query, budget, optimal, offence },
  };
}

export function goesWrong({ outcome }: Judged): boolean {
  return outcome !== 'right' && outcome !== 'unknown';
}

export function passes({ outcome, trace, watched }: Judged): boolean {
  return outcome === 'right' && !trace.change && !watched?.offence;
}
