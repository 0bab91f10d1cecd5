import { formatProblem } from '../../engine/spec/problem.js';
import { printableLine } from '../../engine/text/printable.js';
import { count } from '../../engine/text/words.js';
import { findTrack } from '../../load/track/track.js';
import { readableTrack } from '../../maintainers/current-track.js';
import { validateFiles, validateTrack } from '../../maintainers/validate/validate.js';
import { Exit } from '../exit-status.js';

export function run(paths: string[], { base }: { base?: string }): Exit {
  const { files, cases, problems } =
    paths.length > 0
      ? validateFiles(findTrack(), paths, base)
      : validateTrack(readableTrack(), base);
  if (problems.length === 0) {
    console.log(`No problems in ${count(cases, 'case')} of ${count(files, 'file')}.`);
    return Exit.passed;
  }
  const lines = problems.map((problem) => printableLine(formatProblem(problem)));
  const faulty = new Set(problems.map(({ file }) => file)).size;
  console.log(
    `${lines.join('\n')}\n\n${count(problems.length, 'problem')} in ${count(faulty, 'file')}.`,
  );
  return Exit.failed;
}
