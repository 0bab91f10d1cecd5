import { searchOfCase } from '../../engine/searches/canonical.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import { failureOf } from '../../engine/summaries.js';
import { UserError } from '../../engine/user-error.js';
import { openSubmission } from '../../load/solution/open-submission.js';
import type { Track } from '../../load/track/track.js';
import type { Change } from '../cases/change.js';
import { knownSolutions } from './known-solutions.js';
import { failuresAmong, isCaughtBy } from './try-searches.js';

/** The known wrong solutions that fail a change's new cases, by name. */
export interface Catches {
  /** How many could be run. */
  tried: number;
  /** No other case fails these. */
  newly: string[];
  again: string[];
}

export async function catchesOf(track: Track, { exercise, added }: Change): Promise<Catches> {
  const searches = added.map((canonical) => searchOfCase(exercise, canonical));
  const all = exercise.cases.map((canonical) => searchOfCase(exercise, canonical));
  const others = all.filter((_, nth) => !added.some((each) => each === exercise.cases[nth]));
  const catches: Catches = { tried: 0, newly: [], again: [] };
  for (const submission of knownSolutions(track, exercise).wrong) {
    const opened = await openSubmission(submission, exercise, DEFAULT_SEED);
    if (!('solution' in opened)) continue;
    catches.tried++;
    const isCaught = (by: typeof all): Promise<boolean> =>
      isCaughtBy(opened.solution, exercise, by);
    // One that keeps state between calls may fail the new case only after the others.
    if (!(await isCaught(others))) {
      if (await isCaught(all)) catches.newly.push(submission.name);
    } else if (await isCaught(searches)) catches.again.push(submission.name);
  }
  return catches;
}

/** Throws a `UserError` if a solution filed under `accepted/` fails one of the new cases. */
export async function requireAcceptedToPass(
  track: Track,
  { exercise, added }: Change,
): Promise<void> {
  const searches = added.map((canonical) => searchOfCase(exercise, canonical));
  for (const submission of knownSolutions(track, exercise).accepted) {
    const refusal = (what: string): UserError =>
      new UserError(`${submission.path} ${what} Correct the case or the solution first.`);
    const opened = await openSubmission(submission, exercise, DEFAULT_SEED);
    if ('finding' in opened) throw refusal(`would not load: ${opened.finding.message}.`);
    const [failed] = await failuresAmong(opened.solution, exercise, searches);
    if (failed) throw refusal(`would fail: ${failureOf(exercise, failed)?.message}`);
  }
}
