import { MB } from '../limits.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';

export const MEMORY_LIMIT = 128 * MB;

/** The limits on a solution's calls. A tick is 10,000 steps: jumps and calls. */
export interface Allowance {
  ticksFor(search: Search | undefined): number;
  totalTicks: number;
  /** The backstop, for time spent inside built-ins, where no step is counted. */
  callMilliseconds: number;
  /** Processor time for a whole grading, replays included. */
  totalMilliseconds: number;
}

const SEARCHING: Allowance = {
  // Room for a solution that also does a little work for each index, without reading it.
  ticksFor: (search) => 200 + Math.min(search?.query?.array.length ?? 0, 100_000) / 400,
  totalTicks: 10_000,
  callMilliseconds: 1000,
  totalMilliseconds: 6500,
};

/** Other exercises may have real work to do, such as finding the 10,001st prime. */
const COMPUTING: Allowance = {
  ticksFor: () => 10_000,
  totalTicks: 25_000,
  callMilliseconds: 4000,
  totalMilliseconds: 5000,
};

export function allowanceFor({ search }: Contract): Allowance {
  return search ? SEARCHING : COMPUTING;
}
