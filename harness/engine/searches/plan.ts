import type { Exercise } from '../spec/exercise.js';
import { adversarySearches } from './adversary.js';
import { searchOfCase } from './canonical.js';
import { exhaustiveSearches } from './exhaustive.js';
import { kindOf } from './kinds.js';
import { isSearchContract, makeSearch, type SearchContract } from './make-search.js';
import { randomSearches } from './random.js';
import type { Search } from './search.js';

export const DEFAULT_SEED = 1;

/** Every search of a grading. One plan serves any number of solutions. */
export interface Plan {
  exercise: Exercise;
  seed: number;
  /** One for each of the exercise's cases. */
  canonical: Search[];
  wider: Search[];
  /** Longer than the exercise asks for, to see whether a midpoint would overflow. */
  overflow: Search[];
}

export function planFor(exercise: Exercise, seed: number = DEFAULT_SEED): Plan {
  const canonical = exercise.cases.map((canonicalCase) => searchOfCase(exercise, canonicalCase));
  if (!isSearchContract(exercise)) return { exercise, seed, canonical, wider: [], overflow: [] };
  let wider: Search[] | undefined;
  return {
    exercise,
    seed,
    canonical,
    // A file that is graded as written mostly needs a plan of its own instead.
    get wider() {
      wider ??= [
        ...exhaustiveSearches(exercise),
        ...randomSearches(exercise, seed),
        ...adversarySearches(exercise),
      ];
      return wider;
    },
    overflow: overflowSearches(exercise),
  };
}

function overflowSearches(contract: SearchContract): Search[] {
  const { search } = contract;
  if (search.maxLength > 2 ** 30) return [];
  // `>> 1` wraps on the first of these, and `/ 2 | 0` only on the second.
  return [2 ** 31 - 1, 3e9]
    .flatMap((length) => kindOf(search).plain?.(search, length, Math.floor(length * 0.9)) ?? [])
    .map((query) => makeSearch(contract, 'extra', query));
}
