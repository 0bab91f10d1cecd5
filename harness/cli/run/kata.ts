import { UserError } from '../../files/user-error.js';
import { type Attempt, attemptsIn, passes } from '../../kata/attempt.js';
import { findSolutions } from '../../kata/find-solutions.js';
import { keepJournal } from '../../kata/journal/keep-journal.js';
import { functionNameOf, kataOf } from '../../kata/kata-exercise.js';
import { sourceFilesIn } from '../../kata/source-files.js';
import { kataText } from '../../kata/text/kata-text.js';
import { coloursFor } from '../../report/terminal.js';
import { planFor } from '../../searches/plan.js';
import { findTrack } from '../../spec/track.js';
import { printableLine } from '../../text/printable.js';
import { Exit } from '../exit-status.js';
import { showProgress } from '../progress-bar.js';

export async function run(folder: string = '.', options: { record: boolean }): Promise<Exit> {
  const { files, warnings } = sourceFilesIn(folder);
  const kata = kataOf(findTrack());
  const solutions = await findSolutions(files, kata);
  if (solutions.length === 0) {
    const where = folder === '.' ? 'this folder' : folder;
    throw new UserError(
      `no file in ${where} exports \`${functionNameOf(kata)}\`; \`probemark start ${kata.slug}\` makes one`,
    );
  }

  const plan = planFor(kata);
  const attempts: Attempt[] = [];
  for (const [nth, solution] of solutions.entries()) {
    showProgress(`Grading file ${nth + 1} of ${solutions.length}…`);
    attempts.push(...(await attemptsIn(solution, kata, plan)));
  }
  showProgress('');

  const journal = keepJournal(folder, attempts, options.record);
  process.stdout.write(kataText(attempts, journal, coloursFor(process.stdout)));
  for (const warning of [...warnings, ...journal.warnings])
    console.error(`probemark: warning: ${printableLine(warning)}`);
  return attempts.every(passes) ? Exit.passed : Exit.failed;
}
