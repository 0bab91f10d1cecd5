import { exampleOf } from '../../../../engine/explain/example.js';
import { judgeSearch, passes } from '../../../../engine/judge/judge-search.js';
import {
  makeSearch,
  type SearchContract,
  wholeQuery,
} from '../../../../engine/searches/make-search.js';
import { listed } from '../../../../engine/searches/query.js';
import { type Frame, framesOf, type Range, type Search } from '../../../../report/frames.js';
import { spanOf } from '../../../../report/search-words.js';

const CELLS = 15;
const WIDEST_GAP = 6;

export interface Round {
  values: number[];
  target: number;
}

export interface Play {
  frames: Frame[];
  window: Range;
  optimal: number;
  /** Present once the target is found. */
  verdict?: { passes: boolean; offence?: Frame };
}

/** The target is at an even index, which halving reaches last, so that every round is worth playing. */
export function newRound(random: () => number = Math.random): Round {
  const below = (limit: number): number => Math.floor(random() * limit);
  const values = Array.from(
    { length: CELLS },
    (_, nth) => 5 + nth * WIDEST_GAP + below(WIDEST_GAP),
  );
  return { values, target: values[2 + 2 * below((CELLS - 3) / 2)] as number };
}

/** The clicks so far, before the judge that grades code. */
export function playOf(
  contract: SearchContract,
  { values, target }: Round,
  clicks: number[],
): Play {
  const search = makeSearch(contract, 'extra', wholeQuery(contract.search, listed(values), target));
  const answer = clicks.at(-1) ?? -1;
  const judged = judgeSearch(contract, search, {
    reads: clicks.map((index) => ({ index, missed: false })),
    readCount: clicks.length,
    copied: 0,
    ending: { kind: 'returned', value: answer },
  });
  const shown = exampleOf(judged).search as Search;
  const frames = framesOf(shown);
  const offence = frames.find(({ step }) => step.index === judged.watched?.offence?.index);
  const isFound = judged.outcome === 'right';
  return {
    frames,
    window: isFound ? { lo: answer, hi: answer } : (frames.at(-1)?.left ?? spanOf(shown)),
    optimal: shown.optimal,
    ...(isFound && { verdict: { passes: passes(judged), offence } }),
  };
}
