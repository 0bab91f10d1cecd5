import { planFor } from '../../engine/searches/plan.js';
import { printableLine } from '../../engine/text/printable.js';
import { UserError } from '../../engine/user-error.js';
import { findTrack } from '../../load/track/track.js';
import { coloursFor } from '../../report/terminal/terminal.js';
import { type Attempt, attemptsIn, passes } from '../../students/kata/attempt.js';
import { findSolutions } from '../../students/kata/find-solutions.js';
import { keepJournal } from '../../students/kata/journal/keep-journal.js';
import { kataOf } from '../../students/kata/kata-exercise.js';
import { sourceFilesIn } from '../../students/kata/source-files.js';
import { kataText } from '../../students/kata/text/kata-text.js';
import { Exit } from '../exit-status.js';
import { showProgress } from '../progress-bar.js';

export async function run(folder: string = '.', options: { record: boolean }): Promise<Exit> {
  const { files, warnings } = sourceFilesIn(folder);
  const kata = kataOf(findTrack());
  const plan = { ...planFor(kata), exercise: kata };
  const solutions = await findSolutions(files, plan);
  if (solutions.length === 0) {
    const where = folder === '.' ? 'this folder' : folder;
    throw new UserError(
      `no file in ${where} holds a search; \`probemark start ${kata.slug}\` makes one`,
    );
  }

  const attempts: Attempt[] = [];
  for (const [nth, solution] of solutions.entries()) {
    showProgress(`Grading file ${nth + 1} of ${solutions.length}…`);
    attempts.push(...(await attemptsIn(solution, plan)));
  }
  showProgress('');

  const journal = keepJournal(folder, attempts, options.record);
  process.stdout.write(kataText(attempts, journal, coloursFor(process.stdout)));
  for (const warning of [...warnings, ...journal.warnings])
    console.error(`probemark: warning: ${printableLine(warning)}`);
  return attempts.every(passes) ? Exit.passed : Exit.failed;
}
