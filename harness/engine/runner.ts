import type { Search } from './searches/search.js';
import type { Trace } from './trace.js';

/** How much is recorded beyond the reads: nothing, logs, or logs and the stack of each read. */
export enum Detail {
  quiet,
  logs,
  stacks,
}

/** Makes a solution's calls. The judge sees a solution only through the traces that this gives. */
export interface Runner {
  /** The traces of `searches[from]` and of some that follow it: at least one. */
  run(searches: Search[], from: number, detail: Detail): Promise<Trace[]>;
}

/** The most marks that one call of an instrumented solution records. */
export const MAX_MARKS = 800;

/** A call stalls after so many reads of nothing new. Re-reading is free, even once for each element. */
export function stallReads(length: number): number {
  return 2000 + (length <= 100_002 ? 4 * length : 0);
}
