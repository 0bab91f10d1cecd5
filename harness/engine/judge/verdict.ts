import { need } from '../searches/need.js';
import type { Contract, SearchDefinition } from '../spec/definition.js';
import { type Judged, passes } from './judge-search.js';

/** For an exercise that limits the mean of its probes: that mean and its limit, when it is too high. */
export function excessiveMean(
  { reads, maxLength }: SearchDefinition,
  all: Judged[],
): { mean: number; allowed: number } | undefined {
  const even = all.filter(({ search }) => search.stage === 'even');
  const allowed = (reads.meanOnEvenValues ?? Number.POSITIVE_INFINITY) * need(maxLength);
  const mean =
    even.reduce((sum, { watched }) => sum + (watched?.probes.length ?? 0), 0) / even.length;
  return mean > allowed ? { mean, allowed } : undefined;
}

/** The verdict on a whole grading. Nothing else decides whether a solution passes. */
export function passesAll({ search }: Contract, all: Judged[]): boolean {
  return all.every(passes) && !(search && excessiveMean(search, all));
}
