import { landmarkLengths } from './formula.js';
import { kindOf } from './kinds.js';
import { makeSearch, type SearchContract } from './make-search.js';
import type { Search } from './search.js';
import { Adversary } from './sources/adversary.js';

/** Searches whose target is placed only as the solution probes. `settle` gives each its answer. */
export function adversarySearches(contract: SearchContract): Search[] {
  const { search } = contract;
  const { maxLength } = search;
  const { adversaries } = kindOf(search);
  return [
    ...landmarkLengths(maxLength).flatMap((length) => adversaries(search, length, true)),
    ...[Math.min(1024, maxLength), maxLength].flatMap((length) =>
      adversaries(search, length, false),
    ),
  ].map((query) => makeSearch(contract, 'adversary', query));
}

/** The concrete search that an adversary's run amounts to. A lucky `answer` is made wrong. */
export function settle(
  contract: SearchContract,
  search: Search,
  reads: number[],
  answer: unknown,
): Search {
  const { query } = search;
  if (!query || !('adversary' in query.array) || !query.array.adversary) return search;
  const { array } = query;
  const adversary = new Adversary(array);
  for (const index of reads) adversary.avoid(index);
  const splitAt = (split: number): Search =>
    makeSearch(contract, search.stage, { ...query, array: { ...array, split, adversary: false } });
  const { lo, hi } = adversary;
  const lowest = splitAt(lo);
  const isLucky = lowest.expected.kind === 'value' && lowest.expected.value === answer;
  return isLucky ? splitAt(Math.max(lo, hi)) : lowest;
}
