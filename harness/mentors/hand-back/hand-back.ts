import { join } from 'node:path';
import type { SubmissionResult } from '../../engine/results/result.js';
import { DEFAULT_SCORING } from '../../engine/results/score.js';
import { UserError } from '../../engine/user-error.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { feedbackPageRenderer } from '../../report/html.js';
import { type FeedbackZip, feedbackZip } from './feedback/feedback-zip.js';
import { fileNamesOf } from './feedback/file-names.js';
import { feedbackText, forStudent } from './feedback/plain-feedback.js';
import { type Filled, fill, pointsIn } from './gradebook/fill.js';
import type { Gradebook } from './gradebook/gradebook.js';
import { type Mark, marksCsv, marksOf } from './marks.js';
import { clearPages, OUTPUTS } from './output-folder.js';

interface Options {
  output: string;
  gradebook?: Gradebook;
  points?: number;
  halvingShare: number;
}

/** What was written, for the mentor to check before uploading it. */
export interface HandedBack {
  output: string;
  points: number;
  marks: Mark[];
  filled?: Filled;
  zip: FeedbackZip;
}

/** Nothing is written until everything that could be refused has been made. */
export async function handBack(
  results: SubmissionResult[],
  { output, gradebook, points: asked, halvingShare }: Options,
): Promise<HandedBack> {
  if (results.length === 0) throw new UserError('there are no results to hand back');
  const points = gradebook ? pointsIn(gradebook, asked) : (asked ?? DEFAULT_SCORING.points);
  const marks = marksOf(results, { points, halvingShare }, gradebook !== undefined);
  const filled = gradebook && fill(gradebook, marks);
  const names = fileNamesOf(marks);
  const zip = feedbackZip(names, gradebook?.platform);

  const pages = join(output, OUTPUTS.pages);
  clearPages(
    pages,
    [...names.values()].map((name) => `${name}.html`),
  );
  const render = feedbackPageRenderer();
  for (const [mark, name] of names) {
    const seen = forStudent(mark);
    await writeWholeFile(join(pages, `${name}.html`), render(seen, feedbackText(seen)));
  }
  await writeWholeFile(join(output, OUTPUTS.zip), zip.bytes);
  if (filled) await writeWholeFile(join(output, OUTPUTS.gradebook), filled.bytes);
  else await writeWholeFile(join(output, OUTPUTS.marks), marksCsv(marks, points));
  return { output, points, marks, filled, zip };
}
