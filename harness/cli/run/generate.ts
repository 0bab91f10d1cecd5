import { printableLine } from '../../engine/text/printable.js';
import { count } from '../../engine/text/words.js';
import { UserError } from '../../engine/user-error.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { filesOf, slugsOf, type Track } from '../../load/track/track.js';
import { readableTrack } from '../../maintainers/current-track.js';
import { warnIfAnswersOnly } from '../../maintainers/terminal-messages.js';
import { generatedFiles, isSuiteStale } from '../../suite/generate.js';
import { Exit } from '../exit-status.js';

export async function run({ check }: { check?: true }): Promise<Exit> {
  const track = readableTrack();
  const exits: Exit[] = [];
  for (const slug of slugsOf(track)) {
    try {
      exits.push(check ? checkSuite(track, slug) : await writeSuite(track, slug));
    } catch (error) {
      // One exercise that cannot be used holds up no other.
      if (!(error instanceof UserError)) throw error;
      console.error(`probemark: ${printableLine(error.message)}`);
      exits.push(Exit.trouble);
    }
  }
  const fresh = exits.filter((exit) => exit === Exit.passed).length;
  if (fresh === exits.length) console.log(`${count(fresh, 'suite is', 'suites are')} up to date.`);
  return Math.max(Exit.passed, ...exits) as Exit;
}

function checkSuite(track: Track, slug: string): Exit {
  if (!isSuiteStale(track, loadExercise(track, slug))) return Exit.passed;
  console.log(`${printableLine(filesOf(track, slug).suite)} is stale; run \`probemark generate\``);
  return Exit.failed;
}

async function writeSuite(track: Track, slug: string): Promise<Exit> {
  for (const [path, text] of generatedFiles(track, loadExercise(track, slug))) {
    await writeWholeFile(path, text);
    console.log(`wrote ${printableLine(path)}`);
  }
  warnIfAnswersOnly(track, slug);
  return Exit.passed;
}
