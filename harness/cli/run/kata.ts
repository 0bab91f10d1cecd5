import { planFor } from '../../engine/searches/plan.js';
import { UserError } from '../../engine/user-error.js';
import { findTrack } from '../../load/track/track.js';
import { coloursFor, textOfBlocks } from '../../report/terminal/terminal.js';
import { type Attempt, attemptsIn, passes } from '../../students/kata/attempt.js';
import { findSolutions } from '../../students/kata/find-solutions.js';
import { keepJournal } from '../../students/kata/journal/keep-journal.js';
import { kataOf } from '../../students/kata/kata-exercise.js';
import { sourceFilesIn } from '../../students/kata/source-files.js';
import { fixLines } from '../../students/kata/text/fixes.js';
import { journalLines } from '../../students/kata/text/journal.js';
import { meritLines } from '../../students/kata/text/merits.js';
import { standingLines } from '../../students/kata/text/standing.js';
import { Exit } from '../exit-status.js';
import { remark } from '../grade-paths.js';
import { progressBar } from '../progress-bar.js';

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
  const bar = await progressBar('Grading');
  try {
    for (const [done, solution] of solutions.entries()) {
      bar?.show(done, solutions.length);
      attempts.push(...(await attemptsIn(solution, plan)));
    }
  } finally {
    bar?.stop();
  }

  const journal = keepJournal(folder, attempts, options.record);
  const colours = coloursFor(process.stdout);
  const blocks = [standingLines, fixLines, meritLines].map((linesOf) => linesOf(attempts, colours));
  process.stdout.write(textOfBlocks(...blocks, journalLines(journal, colours)));
  for (const warning of [...warnings, ...journal.warnings]) remark(warning);
  return attempts.every(passes) ? Exit.passed : Exit.failed;
}
