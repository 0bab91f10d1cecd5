import type { SubmissionResult } from '../../engine/results/result.js';
import { feedbackZip } from '../../mentors/hand-back/feedback/feedback-zip.js';
import { fileNamesOf } from '../../mentors/hand-back/feedback/file-names.js';
import { fill } from '../../mentors/hand-back/gradebook/fill.js';
import { parseGradebook } from '../../mentors/hand-back/gradebook/read-gradebook.js';
import { type Marking, markClass } from '../../mentors/hand-back/mark-class.js';
import { parseReview } from '../../mentors/hand-back/review/read-review.js';
import { summaryOf } from '../../mentors/hand-back/summary.js';
import { PLAIN } from '../../report/terminal/terminal.js';

interface Options extends Partial<Omit<Marking, 'gradebook' | 'review'>> {
  csv: string | Buffer;
  review?: string;
  keepMarks?: boolean;
}

/** The two uploads, and the summary on one line, without the cost of writing pages. */
export function dryRun(
  submissions: SubmissionResult[],
  { csv, review, keepMarks, ...marking }: Options,
): { upload?: Buffer; zip: Buffer; summary: string } {
  const marked = markClass(
    { submissions },
    {
      halvingShare: 50,
      ...marking,
      gradebook: parseGradebook(Buffer.from(csv), 'x.csv'),
      review: review === undefined ? undefined : parseReview(review, 'review.csv'),
    },
  );
  const { gradebook, marks, personal } = marked;
  const filled = gradebook && fill(gradebook, marks, personal, keepMarks);
  const zip = feedbackZip(fileNamesOf(marks), gradebook?.platform);
  const summary = summaryOf({ ...marked, output: 'out', keepMarks, filled, zip }, PLAIN);
  return { upload: filled?.bytes, zip: zip.bytes, summary: summary.replace(/\s+/g, ' ') };
}
