import type { LanguageName } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { count } from '../../engine/text/words.js';
import { UserError } from '../../engine/user-error.js';
import { requireSafeOutput } from '../../load/downloads/safe-output.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { findTrack } from '../../load/track/track.js';
import { gatherTasks } from '../../students/playground/gather.js';
import { megabytes, renderPlayground } from '../../students/playground/html.js';
import { Exit } from '../exit-status.js';
import { remark } from '../grade-paths.js';

export async function run(
  slugs: string[],
  { output, fixes, language }: { output: string; fixes: boolean; language: LanguageName },
): Promise<Exit> {
  requireSafeOutput(output, []);
  // A double click opens nothing else as a page, and nothing else of a track's can be overwritten.
  if (!/\.html?$/i.test(output))
    throw new UserError(`--output needs a name that ends in .html, and ${output} does not`);
  const tasks = await gatherTasks(findTrack(), slugs, remark, language);
  const html = renderPlayground({ language, tasks, offersFixes: fixes });
  await writeWholeFile(output, html);
  const exercises = tasks.filter(({ asWritten }) => !asWritten);
  const holds = `${count(exercises.length, 'exercise')}${fixes ? '' : ', no fixes'}`;
  console.log(`Wrote ${printableLine(output)} (${holds}, ${megabytes(Buffer.byteLength(html))}).`);
  return Exit.passed;
}
