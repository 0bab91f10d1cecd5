import { exampleOf } from '../../engine/explain/example.js';
import { ungraded } from '../../engine/grade.js';
import { replay } from '../../engine/run-searches.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { failureOf } from '../../engine/summaries.js';
import { openSubmission } from '../../load/solution/open-submission.js';
import type { Submission } from '../../load/solution/submission.js';
import { searchText } from '../../report/terminal/search-text.js';
import type { Colours } from '../../report/terminal/terminal.js';
import { submissionText } from '../../report/terminal/text.js';
import { searchOfText } from './typed-input.js';

interface Request {
  exercise: Exercise;
  /** As typed after `--input`. */
  input: string;
  seed: number;
  colours: Colours;
}

/** Makes one search of the student's choosing, and draws it whether it passes or not. */
export async function drawOneSearch(
  submission: Submission,
  { exercise, input, seed, colours }: Request,
): Promise<{ text: string; passes: boolean }> {
  const search = searchOfText(exercise, input);
  const opened = await openSubmission(submission, exercise, seed);
  if ('finding' in opened) {
    const grading = ungraded(exercise, opened.finding, opened.sources);
    return { text: submissionText({ ...submission, ...grading }, colours), passes: false };
  }
  const judged = await replay(opened.solution.sandbox, exercise, search);
  const failure = failureOf(exercise, judged)?.message;
  return { text: searchText(exampleOf(judged), failure, colours), passes: failure === undefined };
}
