import { type Judged, passes } from '../../judge/judge-search.js';
import { sizeOf } from '../../searches/need.js';
import type { Search } from '../../searches/search.js';
import type { Change } from '../changes/change.js';
import type { Tries } from './tries.js';

/** Every change of one draft, tried on the smallest search that the draft fails. Few get further. */
export interface Round {
  tries: Tries;
  /** What the draft itself makes of each search of the sample. Empty if it could not be wired. */
  before: Map<Search, Judged>;
  /** From the smallest search to the largest. */
  failing: Search[];
  passing: Search[];
  first: Search;
  opening: Map<Change, Judged>;
}

export async function openRound(tries: Tries, changes: Change[], sample: Search[]): Promise<Round> {
  const own = (await tries.run([undefined], sample)).get(undefined) ?? [];
  const before = new Map(own.map((judged, nth) => [sample[nth] as Search, judged]));
  const isPassed = (search: Search): boolean =>
    before.has(search) && passes(before.get(search) as Judged);
  const bySize = sample.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const failing = bySize.filter((search) => !isPassed(search));
  // State that is left over from an earlier call need fail no search here.
  const first = failing[0] ?? (sample[0] as Search);
  const opening = new Map(
    [...(await tries.run(changes, [first]))].map(([change, [judged]]) => [
      change,
      judged as Judged,
    ]),
  );
  return { tries, before, failing, passing: bySize.filter(isPassed), first, opening };
}
