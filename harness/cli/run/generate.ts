import { loadExercise } from '../../spec/exercise.js';
import { filesOf, findTrack, slugsOf } from '../../spec/track.js';
import { generate, isSuiteStale } from '../../suite/generate.js';
import { printableLine } from '../../text/printable.js';
import { count } from '../../text/words.js';
import { Exit } from '../exit-status.js';

export async function run({ check }: { check?: true }): Promise<Exit> {
  const track = findTrack();
  const exercises = slugsOf(track).map((slug) => loadExercise(track, slug));
  const stale = check ? exercises.filter((exercise) => isSuiteStale(track, exercise)) : [];
  for (const { slug } of stale) {
    console.log(
      `${printableLine(filesOf(track, slug).suite)} is stale; run \`probemark generate\``,
    );
  }
  if (stale.length > 0) return Exit.failed;

  for (const exercise of check ? [] : exercises) {
    for (const file of await generate(track, exercise)) console.log(`wrote ${printableLine(file)}`);
  }
  console.log(`${count(exercises.length, 'suite is', 'suites are')} up to date.`);
  return Exit.passed;
}
