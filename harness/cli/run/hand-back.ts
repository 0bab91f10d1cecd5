import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { handBack } from '../../mentors/hand-back/hand-back.js';
import { OUTPUTS, requireSafeFolder } from '../../mentors/hand-back/output-folder.js';
import { readReview } from '../../mentors/hand-back/review/read-review.js';
import { summaryOf } from '../../mentors/hand-back/summary.js';
import { coloursFor } from '../../report/terminal/terminal.js';
import { Exit } from '../exit-status.js';
import { type GradingOptions, remark } from '../grade-paths.js';
import { type MarkingOptions, markingOf } from '../marking.js';
import { resultsAt } from '../results-at.js';

interface Options extends GradingOptions, MarkingOptions {
  output: string;
  review?: string;
  keepMarks?: boolean;
}

export async function run(paths: string[], options: Options): Promise<Exit> {
  const { output, gradebook, keepMarks } = options;
  if (keepMarks && gradebook === undefined)
    throw new UserError("--keep-marks keeps a gradebook's marks, so it needs --gradebook");
  const [csv, otherCsv] =
    gradebook === undefined
      ? [OUTPUTS.marks, OUTPUTS.gradebook]
      : [OUTPUTS.gradebook, OUTPUTS.marks];
  requireSafeFolder(output, [...paths, gradebook ?? '', options.review ?? ''], csv);
  const marking = markingOf(paths, options);
  const review = options.review === undefined ? undefined : readReview(options.review);
  if (review?.length === 0) remark(`${options.review} has no score or comment in it`);

  const results = await resultsAt(paths, options);
  const handed = await handBack(results, { ...marking, review, output, keepMarks });
  process.stdout.write(summaryOf(handed, coloursFor(process.stdout)));

  const { submissions, exercises, partial } = results;
  if (gradebook && !exercises && new Set(submissions.map(({ exercise }) => exercise)).size > 1)
    remark(
      'marks for different exercises went into one column; --exercise grades all as one, and --exercises takes the mean of several',
    );
  if (existsSync(join(output, otherCsv))) remark(`${join(output, otherCsv)} is not from this run`);
  if (partial) remark('the results are partial, so some who handed in have no mark or feedback');
  return partial ? Exit.failed : Exit.passed;
}
