import { type Judged, passes } from '../../judge/judge-search.js';
import { sizeOf } from '../../searches/need.js';
import type { Plan } from '../../searches/plan.js';
import type { Search } from '../../searches/search.js';

/** How many searches are taken of up to so many candidates. Most slips show on the shortest. */
const SHARES: [upTo: number, searches: number][] = [
  [3, 9],
  [12, 7],
  [32, 1],
  [Number.POSITIVE_INFINITY, 1],
];
const FAILURES = 2;
/** The wide sample is so many times the size. */
const WIDER = 5;

export interface Sample {
  /** These score an attempt. The smallest come first. */
  few: Search[];
  /** An attempt passes these too before it is really graded. */
  many: Search[];
}

/** Evenly spread, but for an odd stride: present and absent targets take turns in a plan. */
function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, nth) => {
    const at = Math.floor(((nth + 0.5) * items.length) / count);
    return items[Math.min(items.length - 1, at - (at % 2) + (nth % 2))] as T;
  });
}

const standing = new WeakMap<Plan, Sample>();

function usualSample(plan: Plan): Sample {
  const pool = (plan.wider.length > 0 ? plan.wider : plan.canonical).filter(
    ({ stage }) => stage !== 'adversary',
  );
  const shares = SHARES.map(([upTo], nth) =>
    pool.filter(
      (search) => sizeOf(search) <= upTo && sizeOf(search) > (SHARES[nth - 1]?.[0] ?? -1),
    ),
  );
  const taken = (times: number): Search[] =>
    SHARES.flatMap(([, count], nth) => spread(shares[nth] ?? [], count * times));
  return { few: [...pool.slice(0, 1), ...taken(1)], many: [...plan.canonical, ...taken(WIDER)] };
}

/** Searches that stand for the whole grading, with some that this solution failed. */
export function sampleOf(plan: Plan, all: Judged[], examples: Search[]): Sample {
  const usual = standing.get(plan) ?? usualSample(plan);
  standing.set(plan, usual);
  const failures = all.filter((judged) => !passes(judged)).map(({ search }) => search);
  const few = [...new Set([...examples, ...spread(failures, FAILURES), ...usual.few])];
  return { few: few.sort((a, b) => sizeOf(a) - sizeOf(b)), many: usual.many };
}
