import { resolve } from 'node:path';
import { isSearchContract } from '../../engine/searches/make-search.js';
import { type Plan, planFor } from '../../engine/searches/plan.js';
import { printableLine } from '../../engine/text/printable.js';
import { UserError } from '../../engine/user-error.js';
import { withRoster } from '../../load/downloads/roster.js';
import { loadExercise, readExercise } from '../../load/track/load-exercise.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { requireAcceptedToPass } from '../../maintainers/audit/catches.js';
import { knownSolutions } from '../../maintainers/audit/known-solutions.js';
import { printAudit } from '../../maintainers/audit/print-audit.js';
import { propose, uncaught } from '../../maintainers/audit/proposals.js';
import {
  type AuditedSolution,
  type Screening,
  screen,
} from '../../maintainers/audit/uncaught-solutions.js';
import { planAdditions, writeChange } from '../../maintainers/cases/change.js';
import { readableTrack, writableTrack } from '../../maintainers/current-track.js';
import { printParagraph, printWritten } from '../../maintainers/terminal-messages.js';
import { Exit } from '../exit-status.js';
import { progressBar } from '../progress-bar.js';

export async function run(
  slug: string,
  paths: string[],
  { write }: { write?: true },
): Promise<Exit> {
  const track = write ? writableTrack() : readableTrack();
  const exercise = loadExercise(track, slug);
  const plan = planFor(exercise);
  const screening = await screenAll(track, plan, paths);
  const { uncaughtSolutions } = screening;
  const proposals = isSearchContract(exercise)
    ? await propose(exercise, plan, uncaughtSolutions)
    : [];
  const unexplained = uncaught(uncaughtSolutions, proposals).filter(({ finding }) => !finding);

  printAudit(plan, screening, proposals);
  console.log();
  if (proposals.length === 0)
    printParagraph(unexplained.length > 0 ? 'Nothing to propose.' : 'Nothing to add.');
  else if (write) {
    const change = planAdditions(track, slug, readExercise(track, slug).data.cases, proposals);
    await requireAcceptedToPass(track, change);
    await writeChange(change);
    printWritten(change);
  } else printParagraph(`Run again with --write to add ${proposals.length === 1 ? 'it' : 'them'}.`);
  return unexplained.length > 0 || (proposals.length > 0 && !write) ? Exit.failed : Exit.passed;
}

async function screenAll(track: Track, plan: Plan, paths: string[]): Promise<Screening> {
  const { slug } = plan.exercise;
  const { wrong } = knownSolutions(track, plan.exercise);
  if (wrong.length === 0 && paths.length === 0) {
    throw new UserError(
      `there are no wrong solutions in ${filesOf(track, slug).knownSolutions}; put some there, or name a class's folder`,
    );
  }
  const remark = (text: string): void => console.error(printableLine(text));
  return withRoster(paths, { track, exercise: slug, remark }, async (roster) => {
    const known = new Set(wrong.map(({ entry }) => resolve(entry)));
    const found = roster.flatMap((entry) => ('entry' in entry ? [entry] : []));
    const solutions: AuditedSolution[] = [
      ...wrong.map((submission) => ({ submission, isKnownWrong: true })),
      ...found
        .filter(({ entry }) => !known.has(resolve(entry)))
        .map((submission) => ({ submission, isKnownWrong: false })),
    ];
    const bar = await progressBar('Trying');
    const screening = await screen(solutions, plan, bar?.show).finally(bar?.stop);
    return { ...screening, unloadable: screening.unloadable + roster.length - found.length };
  });
}
