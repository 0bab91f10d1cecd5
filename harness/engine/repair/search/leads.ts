import { type Judged, passes } from '../../judge/judge-search.js';
import type { Search } from '../../searches/search.js';
import type { Change } from '../changes/change.js';
import { type Attempt, extended } from './attempt.js';
import type { Round } from './round.js';

const MOST_SCORED = 24;
/** What a change breaks counts for more than what it mends. */
const LOSS_WEIGHT = 1.5;
/** A change that mends a smaller share of what is wrong has only been lucky. */
const LEAST_SHARE = 0.1;

/** A draft that fails fewer searches than the one that it came from. */
export interface Lead {
  attempt: Attempt;
  breaksNothing: boolean;
}

/** A right answer that was badly read is half way there. */
function scoreOf(judged: Judged): number {
  return passes(judged) ? 2 : judged.outcome === 'right' || judged.outcome === 'unknown' ? 1 : 0;
}

/** The changes that mend one of a few failures, those that also keep a few passes first. */
async function helpfulIn({
  tries,
  before,
  failing,
  passing,
  first,
  opening,
}: Round): Promise<Change[]> {
  const middle = failing.length >> 1;
  const others = [...new Set([failing[failing.length >> 2], failing[middle], failing[middle + 1]])]
    .filter((search) => search !== undefined)
    .filter((search) => search !== first);
  const searches = [first, ...others];
  const more = await tries.run([...opening.keys()], others);
  const merits = new Map<Change, number>();
  for (const [change, judged] of opening) {
    const mended = [judged, ...(more.get(change) ?? [])].filter(
      (each, nth) => scoreOf(each) > scoreOf(before.get(searches[nth] as Search) as Judged),
    );
    if (mended.length > 0) merits.set(change, mended.length);
  }
  const guards = passing.slice(passing.length >> 1).slice(0, 2);
  for (const [change, judged] of await tries.run([...merits.keys()], guards))
    merits.set(change, (merits.get(change) ?? 0) + 2 * judged.filter(passes).length);
  return [...merits].sort((a, b) => b[1] - a[1]).map(([change]) => change);
}

/** For a solution with several faults: the changes that help most, of which no two do the same. */
export async function leadsOf(attempt: Attempt, round: Round, most: number): Promise<Lead[]> {
  const { before, tries } = round;
  if (before.size === 0) return [];
  const had = [...before.values()].map(scoreOf);
  const deficit = had.reduce((sum, score) => sum + 2 - score, 0);
  const scored = await tries.run((await helpfulIn(round)).slice(0, MOST_SCORED), [
    ...before.keys(),
  ]);
  const seen = new Set<string>();
  return [...scored]
    .map(([change, judged]) => {
      const gains = judged.map((each, nth) => scoreOf(each) - (had[nth] as number));
      const share =
        gains.reduce((sum, gain) => sum + (gain < 0 ? LOSS_WEIGHT * gain : gain), 0) / deficit;
      return { change, gains, share, promise: share - change.size / 20 };
    })
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => b.promise - a.promise)
    .filter(({ gains }) => !seen.has(`${gains}`) && seen.add(`${gains}`))
    .slice(0, most)
    .map(({ change, gains }) => ({
      attempt: extended(attempt, change),
      breaksNothing: gains.every((gain) => gain >= 0),
    }));
}
