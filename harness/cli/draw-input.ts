import { DEFAULT_SEED } from '../engine/searches/plan.js';
import { UserError } from '../engine/user-error.js';
import { withRoster } from '../load/downloads/roster.js';
import { lacksItsExport } from '../load/solution/lacks-export.js';
import { coloursFor } from '../report/terminal/terminal.js';
import { drawOneSearch } from '../students/study/one-search.js';
import { Exit } from './exit-status.js';
import { type GradingOptions, rosterOptions } from './grade-paths.js';

/** `grade --input`. The status is that of the one search. */
export function drawInput(paths: string[], input: string, options: GradingOptions): Promise<Exit> {
  const { seed = DEFAULT_SEED } = options;
  return withRoster(paths, rosterOptions(options), async (roster) => {
    const [only] = roster;
    if (!only || roster.length > 1)
      throw new UserError(
        `--input draws one solution's search, and there are ${roster.length} here; name one`,
      );
    if ('finding' in only) throw new UserError(`${only.path}: ${only.finding.message}`);
    const isOwnShape = only.otherwise && (await lacksItsExport(only, only.exercise));
    const { exercise, ...submission } = { ...only, ...(isOwnShape && only.otherwise?.()) };
    const colours = coloursFor(process.stdout);
    const { text, passes } = await drawOneSearch(submission, { exercise, input, seed, colours });
    process.stdout.write(text);
    return passes ? Exit.passed : Exit.failed;
  });
}
