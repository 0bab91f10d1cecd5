import { join } from 'node:path';
import { planFor } from '../../engine/searches/plan.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { findTrack } from '../../load/track/track.js';
import { exercismResults, runnerError } from '../../mentors/platforms/exercism/exercism-results.js';
import { gradeFolder } from '../../mentors/platforms/grade-folder.js';
import { Exit } from '../exit-status.js';

export async function run(slug: string, folder: string, outputFolder: string): Promise<Exit> {
  const write = (results: object): Promise<void> =>
    writeWholeFile(join(outputFolder, 'results.json'), `${JSON.stringify(results)}\n`);
  try {
    const exercise = loadExercise(findTrack(), slug);
    const grading = await gradeFolder(folder, planFor(exercise));
    await write(exercismResults(grading, exercise, folder));
  } catch (error) {
    // Without results, the student would be told nothing at all.
    await write(runnerError(error, folder));
    throw error;
  }
  // The interface asks for 0 whatever the verdict.
  return Exit.passed;
}
