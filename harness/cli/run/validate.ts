import { formatProblem } from '../../engine/spec/problem.js';
import { printableLine } from '../../engine/text/printable.js';
import { count } from '../../engine/text/words.js';
import { findTrack } from '../../load/track/track.js';
import { readableTrack } from '../../maintainers/current-track.js';
import { validateFiles, validateTrack } from '../../maintainers/validate/validate.js';
import { Exit } from '../exit-status.js';

export function run(paths: string[], { base }: { base?: string }): Exit {
  const { files, cases, problems, warnings } =
    paths.length > 0
      ? validateFiles(findTrack(), paths, base)
      : validateTrack(readableTrack(), base);
  const lines = [
    ...problems,
    ...warnings.map((warning) => ({ ...warning, message: `warning: ${warning.message}` })),
  ].map((problem) => printableLine(formatProblem(problem)));
  const faulty = new Set(problems.map(({ file }) => file)).size;
  const summary =
    problems.length === 0
      ? `No problems in ${count(cases, 'case')} of ${count(files, 'file')}`
      : `${count(problems.length, 'problem')} in ${count(faulty, 'file')}`;
  if (lines.length > 0) console.log(`${lines.join('\n')}\n`);
  console.log(`${summary}${warnings.length > 0 ? `; ${count(warnings.length, 'warning')}` : ''}.`);
  return problems.length === 0 ? Exit.passed : Exit.failed;
}
