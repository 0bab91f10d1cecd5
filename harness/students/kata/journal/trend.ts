import { countFailed, type Try } from './tries.js';

/** The fewest tries on each side of a comparison. */
export const FEWEST_TRIES = 5;
/** One or two slips more or less among so few tries are luck. */
const TELLING_GAP = 0.3;
const TELLING_ERRORS = 3;

interface Trend {
  direction: 'rarer' | 'commoner' | 'unclear';
  earlier: Try[];
  later: Try[];
}

/** The earlier tries against the later. Undefined while there are too few to compare. */
export function trendOf(tries: Try[]): Trend | undefined {
  // The tries of one run are in the order of their names, so a run is never split.
  const [split] = [...tries.keys()]
    .filter((nth) => nth >= FEWEST_TRIES && tries.length - nth >= FEWEST_TRIES)
    .filter((nth) => tries[nth]?.at !== tries[nth - 1]?.at)
    .sort((a, b) => Math.abs(2 * a - tries.length) - Math.abs(2 * b - tries.length));
  if (split === undefined) return undefined;
  const [earlier, later] = [tries.slice(0, split), tries.slice(split)];
  const fall = countFailed(earlier) / earlier.length - countFailed(later) / later.length;
  const gap = Math.abs(fall) + Number.EPSILON;
  const isClear = gap >= TELLING_GAP && gap * Math.min(split, later.length) >= TELLING_ERRORS;
  return { direction: isClear ? (fall > 0 ? 'rarer' : 'commoner') : 'unclear', earlier, later };
}
