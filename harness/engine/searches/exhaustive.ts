import { kindOf } from './kinds.js';
import { makeSearch, type SearchContract } from './make-search.js';
import type { Search } from './search.js';

export { EXHAUSTIVE_LENGTH } from './query.js';

/** Every small search, shortest first. */
export function exhaustiveSearches(contract: SearchContract): Search[] {
  return kindOf(contract.search)
    .exhaustive(contract.search)
    .sort((a, b) => a.array.length - b.array.length)
    .map((query) => makeSearch(contract, 'exhaustive', query));
}
