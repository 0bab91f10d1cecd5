import { join } from 'node:path';
import { exercismResults, runnerError } from '../../courses/exercism-results.js';
import { gradeFolder } from '../../courses/grade-folder.js';
import { writeWholeFile } from '../../files/write-file.js';
import { planFor } from '../../searches/plan.js';
import { loadExercise } from '../../spec/exercise.js';
import { findTrack } from '../../spec/track.js';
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
