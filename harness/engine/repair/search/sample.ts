import { type Judged, passes } from '../../judge/judge-search.js';
import { sizeOf } from '../../searches/need.js';
import type { Plan } from '../../searches/plan.js';
import type { Search } from '../../searches/search.js';

/** How many searches are taken of up to so many candidates. Most slips show on the shortest. */
const SHARES: [upTo: number, searches: number][] = [
  [3, 12],
  [12, 8],
  [32, 3],
  [Number.POSITIVE_INFINITY, 4],
];
const FAILURES = 5;

/** Evenly spread, but for an odd stride: present and absent targets take turns in a plan. */
function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, nth) => {
    const at = Math.floor(((nth + 0.5) * items.length) / count);
    return items[Math.min(items.length - 1, at - (at % 2) + (nth % 2))] as T;
  });
}

const standing = new WeakMap<Plan, Search[]>();

/** A few dozen searches that stand for the whole grading. The findings' own examples come first. */
export function sampleOf(plan: Plan, all: Judged[], examples: Search[]): Search[] {
  const pool = (plan.wider.length > 0 ? plan.wider : plan.canonical).filter(
    ({ stage }) => stage !== 'adversary',
  );
  const usual =
    standing.get(plan) ??
    SHARES.flatMap(([upTo, count], nth) => {
      const isInShare = (search: Search): boolean =>
        sizeOf(search) <= upTo && sizeOf(search) > (SHARES[nth - 1]?.[0] ?? -1);
      return spread(pool.filter(isInShare), count);
    });
  standing.set(plan, usual);
  const failures = all.filter((judged) => !passes(judged)).map(({ search }) => search);
  return [...new Set([...examples, ...spread(failures, FAILURES), ...usual])];
}
