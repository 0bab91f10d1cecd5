import { Adversary } from '../probe/adversary.js';
import { type Split, spell, splitTargetRank } from '../probe/array-source.js';
import { landmarkLengths, spellingFor } from './formula.js';
import { makeSearch, type SearchContract, wholeQuery } from './make-search.js';
import type { Search } from './search.js';

/** Searches whose target is placed only as the solution probes. `settle` gives each its answer. */
export function adversarySearches(contract: SearchContract): Search[] {
  const { seeks, maxLength, elements } = contract.search;
  if (seeks === 'midpoint') return [];
  const runs = landmarkLengths(maxLength).map((length) => ({ length, present: true }));
  runs.push(
    { length: Math.min(1024, maxLength), present: false },
    { length: maxLength, present: false },
  );
  return runs.map(({ length, present }) => {
    const rank = splitTargetRank(length);
    const spelling = spellingFor(elements[0] ?? 'integers', 2 * rank);
    const array: Split = { kind: 'split', ...spelling, length, split: 0, present, adversary: true };
    return makeSearch(
      contract,
      'adversary',
      wholeQuery(contract.search, array, spell(spelling, rank)),
    );
  });
}

/** The concrete search that an adversary's run amounts to. A lucky `answer` is made wrong. */
export function settle(
  contract: SearchContract,
  search: Search,
  reads: number[],
  answer: unknown,
): Search {
  const { query } = search;
  if (query?.array.kind !== 'split' || !query.array.adversary) return search;
  const adversary = new Adversary(query.array);
  for (const index of reads) adversary.dodge(index);
  const { lo, hi } = adversary;
  const split = answer === lo ? Math.max(lo, hi) : lo;
  return makeSearch(contract, search.stage, {
    ...query,
    array: { ...query.array, split, adversary: false },
  });
}
