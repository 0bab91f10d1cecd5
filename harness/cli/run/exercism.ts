import { join } from 'node:path';
import { planFor } from '../../engine/searches/plan.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { findTrack, slugsOf } from '../../load/track/track.js';
import { exercismResults, runnerError } from '../../mentors/platforms/exercism/exercism-results.js';
import { readTrackResults, withChecks } from '../../mentors/platforms/exercism/track-results.js';
import { gradeFolder } from '../../mentors/platforms/grade-folder.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  folder: string,
  outputFolder: string,
  { append }: { append?: true },
): Promise<Exit> {
  await (append ? appendChecks : writeResults)(slug, folder, join(outputFolder, 'results.json'));
  // The interface asks for 0 whatever the verdict.
  return Exit.passed;
}

function write(file: string, results: object): Promise<void> {
  return writeWholeFile(file, `${JSON.stringify(results)}\n`);
}

async function writeResults(slug: string, folder: string, file: string): Promise<void> {
  try {
    const exercise = loadExercise(findTrack(), slug);
    const grading = await gradeFolder(folder, planFor(exercise));
    await write(file, exercismResults(grading, exercise, folder));
  } catch (error) {
    // Without results, the student would be told nothing at all.
    await write(file, runnerError(error, folder));
    throw error;
  }
}

/** Whatever goes wrong here, the student still has the track's own results. */
async function appendChecks(slug: string, folder: string, file: string): Promise<void> {
  const track = findTrack();
  if (!slugsOf(track).includes(slug)) return;
  const theirs = readTrackResults(file);
  if (theirs.status === 'error') return;
  const grading = await gradeFolder(folder, planFor(loadExercise(track, slug)));
  await write(file, withChecks(theirs, grading, folder));
}
