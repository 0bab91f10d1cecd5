import { planFor } from '../../engine/searches/plan.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { findTrack } from '../../load/track/track.js';
import { gradeFolder } from '../../mentors/platforms/grade-folder.js';
import {
  type AutograderSettings,
  gradescopeResults,
} from '../../mentors/platforms/gradescope/gradescope-results.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  folder: string,
  resultsFile: string,
  { seed, ...scoring }: AutograderSettings & { seed?: number },
): Promise<Exit> {
  const grading = await gradeFolder(folder, planFor(loadExercise(findTrack(), slug), seed));
  await writeWholeFile(resultsFile, `${JSON.stringify(gradescopeResults(grading, scoring))}\n`);
  return Exit.passed;
}
