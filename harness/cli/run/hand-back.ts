import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { pointsIn } from '../../mentors/hand-back/gradebook/fill.js';
import { readGradebook } from '../../mentors/hand-back/gradebook/read-gradebook.js';
import { handBack } from '../../mentors/hand-back/hand-back.js';
import { OUTPUTS, requireSafeFolder } from '../../mentors/hand-back/output-folder.js';
import { summaryOf } from '../../mentors/hand-back/summary.js';
import { coloursFor } from '../../report/terminal/terminal.js';
import { Exit } from '../exit-status.js';
import { type GradingOptions, remark } from '../grade-paths.js';
import { resultsAt } from '../results-at.js';

interface Options extends GradingOptions {
  output: string;
  gradebook?: string;
  column?: string;
  points?: number;
  halvingShare: number;
}

export async function run(paths: string[], options: Options): Promise<Exit> {
  const { output, gradebook: exported, column, points, halvingShare } = options;
  const sheet = paths.find((path) => /\.csv$/i.test(path));
  if (sheet) throw new UserError(`${sheet} is not a download; a gradebook goes after --gradebook`);
  if (column !== undefined && exported === undefined)
    throw new UserError('--column chooses a column of a gradebook, so it needs --gradebook');
  const [csv, otherCsv] =
    exported === undefined
      ? [OUTPUTS.marks, OUTPUTS.gradebook]
      : [OUTPUTS.gradebook, OUTPUTS.marks];
  requireSafeFolder(output, [...paths, exported ?? ''], csv);
  const recognised = exported === undefined ? undefined : readGradebook(exported);
  // A mistake in these should not wait for a whole class to be graded.
  if (recognised && column !== undefined) pointsIn(recognised({ column, slugs: [] }), points);

  const { submissions, partial } = await resultsAt(paths, options);
  const slugs = [...new Set(submissions.map(({ exercise }) => exercise))];
  const gradebook = recognised?.({ column, slugs });
  const handed = await handBack(submissions, { output, gradebook, points, halvingShare });
  process.stdout.write(summaryOf(handed, coloursFor(process.stdout)));

  if (gradebook && slugs.length > 1)
    remark('marks for different exercises went into one column; --exercise grades all as one');
  if (existsSync(join(output, otherCsv))) remark(`${join(output, otherCsv)} is not from this run`);
  if (partial) remark('the results are partial, so some who handed in have no mark or feedback');
  return partial ? Exit.failed : Exit.passed;
}
