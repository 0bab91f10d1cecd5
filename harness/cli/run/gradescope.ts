import { pointsFor } from '../../engine/results/score.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import { openChecks } from '../../engine/summaries.js';
import { printableLine } from '../../engine/text/printable.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { findTrack } from '../../load/track/track.js';
import { autograderZip } from '../../mentors/platforms/gradescope/autograder-zip.js';
import type { AutograderSettings } from '../../mentors/platforms/gradescope/gradescope-results.js';
import { wrapped } from '../../report/terminal/terminal.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  {
    output,
    seed = DEFAULT_SEED,
    ...scoring
  }: AutograderSettings & { output: string; seed?: number },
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
