import { join } from 'node:path';
import type { Results } from '../../engine/results/result.js';
import { UserError } from '../../engine/user-error.js';
import { portableName } from '../../load/files/portable-name.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { feedbackPageRenderer } from '../../report/html.js';
import { type FeedbackZip, feedbackZip } from './feedback/feedback-zip.js';
import { fileNamesOf } from './feedback/file-names.js';
import { feedbackText, forStudent } from './feedback/plain-feedback.js';
import { type Filled, fill } from './gradebook/fill.js';
import { type MarkedClass, type Marking, markClass } from './mark-class.js';
import { nameOf } from './marks.js';
import { marksCsv } from './marks-csv.js';
import { clearPages, OUTPUTS } from './output-folder.js';

interface Options extends Marking {
  output: string;
  keepMarks?: boolean;
}

/** What was written, for the mentor to check before uploading it. */
export interface HandedBack extends MarkedClass {
  output: string;
  keepMarks?: boolean;
  filled?: Filled;
  zip: FeedbackZip;
}

/** Nothing is written until everything that could be refused has been made. */
export async function handBack(
  results: Pick<Results, 'submissions' | 'exercises'>,
  { output, keepMarks, ...marking }: Options,
): Promise<HandedBack> {
  if (results.submissions.length === 0) throw new UserError('there are no results to hand back');
  const marked = markClass(results, marking);
  const { marks, scoring, gradebook, personal } = marked;
  const filled = gradebook && fill(gradebook, marks, personal, keepMarks);
  const names = fileNamesOf(marks);
  const zip = feedbackZip(names, gradebook?.platform);

  const folder = join(output, OUTPUTS.pages);
  const pages = [...names].flatMap(([mark, name]) =>
    mark.results.map((result) => ({
      file: `${name}${mark.results.length > 1 ? ` - ${portableName(result.exercise)}` : ''}.html`,
      mark,
      result,
    })),
  );
  clearPages(
    folder,
    pages.map(({ file }) => file),
  );
  const render = feedbackPageRenderer();
  for (const { file, mark, result } of pages) {
    const seen = { ...forStudent(result, mark.comment), name: nameOf(mark) };
    await writeWholeFile(join(folder, file), render(seen, feedbackText(seen)));
  }
  await writeWholeFile(join(output, OUTPUTS.zip), zip.bytes);
  if (filled) await writeWholeFile(join(output, OUTPUTS.gradebook), filled.bytes);
  else
    await writeWholeFile(join(output, OUTPUTS.marks), marksCsv(marks, scoring, results.exercises));
  return { ...marked, output, keepMarks, filled, zip };
}
