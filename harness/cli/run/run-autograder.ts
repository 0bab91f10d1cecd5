import { gradeFolder } from '../../courses/grade-folder.js';
import { gradescopeResults, type Scoring } from '../../courses/gradescope-results.js';
import { writeWholeFile } from '../../files/write-file.js';
import { planFor } from '../../searches/plan.js';
import { loadExercise } from '../../spec/exercise.js';
import { findTrack } from '../../spec/track.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  folder: string,
  resultsFile: string,
  { seed, ...scoring }: Scoring & { seed?: number },
): Promise<Exit> {
  const grading = await gradeFolder(folder, planFor(loadExercise(findTrack(), slug), seed));
  await writeWholeFile(resultsFile, `${JSON.stringify(gradescopeResults(grading, scoring))}\n`);
  return Exit.passed;
}
