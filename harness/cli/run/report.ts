import { basename } from 'node:path';
import { count } from '../../engine/text/words.js';
import { requireSafeOutput } from '../../load/downloads/safe-output.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { readResults } from '../../load/read-results.js';
import { markClass } from '../../mentors/hand-back/mark-class.js';
import { withMarks } from '../../mentors/hand-back/report-marks.js';
import { progressOf, repeatedStudents } from '../../mentors/progress/compare.js';
import { progressText } from '../../mentors/progress/progress-text.js';
import { renderReport } from '../../report/html.js';
import { receiptFor } from '../../report/terminal/class-summary.js';
import { coloursFor } from '../../report/terminal/terminal.js';
import type { Exit } from '../exit-status.js';
import { exitFor, type GradingOptions, remark } from '../grade-paths.js';
import { type MarkingOptions, markingOf } from '../marking.js';
import { resultsAt } from '../results-at.js';

export async function run(
  paths: string[],
  options: GradingOptions & MarkingOptions & { output: string; since?: string },
): Promise<Exit> {
  const { output, since, gradebook } = options;
  requireSafeOutput(output, [...paths, since ?? '', gradebook ?? '']);
  const marking = markingOf(paths, options);
  const earlier = since === undefined ? undefined : readResults(since);
  const results = await resultsAt(paths, options);
  const { submissions } = results;

  const repeated = paths.length > 1 ? repeatedStudents(submissions) : 0;
  if (repeated > 0)
    remark(
      `${count(repeated, 'name has', 'names have')} more than one row; to compare two weeks, give the earlier results to --since`,
    );
  if (earlier?.partial || (earlier?.shard?.count ?? 1) > 1)
    remark(`${since} holds only part of a class, so the rest count as new`);
  const progress = earlier && progressOf(earlier.submissions, submissions, basename(since ?? ''));
  const marked = withMarks(results, markClass(results, marking));
  await writeWholeFile(output, renderReport({ ...marked, progress }));
  if (progress) console.log(progressText(progress, submissions, coloursFor(process.stdout)));
  console.log(receiptFor(results, output));
  return exitFor(results);
}
