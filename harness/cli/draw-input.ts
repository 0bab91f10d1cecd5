import { DEFAULT_SEED } from '../engine/searches/plan.js';
import { UserError } from '../engine/user-error.js';
import { withRoster } from '../load/downloads/roster.js';
import { findTrack } from '../load/track/track.js';
import { coloursFor } from '../report/terminal/terminal.js';
import { drawOneSearch } from '../students/study/one-search.js';
import { Exit } from './exit-status.js';
import { type GradingOptions, remark } from './grade-paths.js';

/** `grade --input`. The status is that of the one search. */
export function drawInput(
  paths: string[],
  input: string,
  { exercise: slug, seed = DEFAULT_SEED }: GradingOptions,
): Promise<Exit> {
  return withRoster(paths, { track: findTrack(), exercise: slug, remark }, async (roster) => {
    const [only] = roster;
    if (!only || roster.length > 1)
      throw new UserError(
        `--input draws one solution's search, and there are ${roster.length} here; name one`,
      );
    if ('finding' in only) throw new UserError(`${only.path}: ${only.finding.message}`);
    const { exercise, ...submission } = only;
    const colours = coloursFor(process.stdout);
    const { text, passes } = await drawOneSearch(submission, { exercise, input, seed, colours });
    process.stdout.write(text);
    return passes ? Exit.passed : Exit.failed;
  });
}
