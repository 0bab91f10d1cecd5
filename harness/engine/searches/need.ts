import type { SearchDefinition } from '../spec/definition.js';
import type { Query, Search } from './search.js';

/** The fewest probes that always settle so many candidates: ⌊log₂ m⌋ + 1, and 0 for none. */
export function need(candidates: number): number {
  return 32 - Math.clz32(Math.max(0, candidates));
}

export function candidatesOf({ low, high }: Query): number {
  return Math.max(0, high - low + 1);
}

/** The most probes that the search may make. */
export function budgetOf({ reads }: SearchDefinition, query: Query): number {
  return Math.floor(reads.times * need(candidatesOf(query)) + reads.plus);
}

/** How large a search is: the length of its array or, with nothing to watch, its greatest number. */
export function sizeOf({ query, args }: Search): number {
  if (query) return query.array.length;
  const values = args.map((argument) => 'value' in argument && argument.value);
  return Math.max(0, ...values.map((value) => (typeof value === 'number' ? Math.abs(value) : 0)));
}
