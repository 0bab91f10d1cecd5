import { autograderZip } from '../../courses/autograder-zip.js';
import { pointsFor, type Scoring } from '../../courses/gradescope-results.js';
import { writeWholeFile } from '../../files/write-file.js';
import { openChecks } from '../../grading/summaries.js';
import { wrapped } from '../../report/terminal.js';
import { DEFAULT_SEED } from '../../searches/plan.js';
import { loadExercise } from '../../spec/exercise.js';
import { findTrack } from '../../spec/track.js';
import { printableLine } from '../../text/printable.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  { output, seed = DEFAULT_SEED, ...scoring }: Scoring & { output: string; seed?: number },
): Promise<Exit> {
  const track = findTrack();
  const exercise = loadExercise(track, slug);
  await writeWholeFile(output, autograderZip(track, slug, scoring, seed));
  const parts = pointsFor(openChecks(exercise), scoring).map(
    ({ check, points }) => `${points} for ${check}`,
  );
  const advice = `Upload it as the autograder of a programming assignment, and set the assignment's autograder points to ${scoring.points} (${parts.join(', ')}).`;
  console.log([`Wrote ${printableLine(output)}.`, ...wrapped(advice, 0)].join('\n'));
  return Exit.passed;
}
