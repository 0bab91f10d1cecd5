import { replayInFull } from '../../engine/explain/replay-in-full.js';
import { ungraded } from '../../engine/grade.js';
import type { Opened } from '../../engine/languages/language.js';
import { contractIn, languageNameOf } from '../../engine/languages/names.js';
import { planInLanguageOf } from '../../engine/languages/plan-in-language.js';
import { assumptionsOf, type GradedAs } from '../../engine/results/graded-as.js';
import { planFor } from '../../engine/searches/plan.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { failureOf } from '../../engine/summaries.js';
import { printableLine } from '../../engine/text/printable.js';
import { nodeHost } from '../../load/host/node-host.js';
import { openSubmission, withProblems } from '../../load/solution/open-submission.js';
import type { Submission } from '../../load/solution/submission.js';
import { treeOnDisk } from '../../load/solution/tree-on-disk.js';
import { searchText } from '../../report/terminal/search-text.js';
import type { Colours } from '../../report/terminal/terminal.js';
import { loadOutputLines, submissionText } from '../../report/terminal/text.js';
import { searchOfText } from './typed-input.js';

interface Request {
  exercise: Exercise;
  /** As typed after `--input`. */
  input: string;
  seed: number;
  colours: Colours;
}

/** The solution with the exercise as it is put to it, which as written is in its author's terms. */
async function open(
  submission: Submission,
  { exercise, seed }: Request,
): Promise<{ opened: Opened; asked: Exercise; gradedAs?: GradedAs }> {
  const { asWritten } = submission;
  if (!asWritten) {
    const asked = contractIn(languageNameOf(submission.entry), exercise);
    return { opened: await openSubmission(submission, exercise, seed), asked };
  }
  const { openAsWritten } = await import('../../engine/fit/grade-as-written.js');
  const { opened, plan, gradedAs } = await openAsWritten(
    nodeHost,
    treeOnDisk(submission),
    planInLanguageOf(submission.entry, planFor(exercise, seed)),
    withProblems(asWritten),
  );
  return { opened, asked: plan.exercise, gradedAs };
}

/** Makes one search of the student's choosing, and draws it whether it passes or not. */
export async function drawOneSearch(
  submission: Submission,
  request: Request,
): Promise<{ text: string; passes: boolean }> {
  const { input, colours } = request;
  const { opened, asked, gradedAs } = await open(submission, request);
  if ('finding' in opened) {
    const grading = ungraded(asked, opened.finding, opened.sources, opened.output);
    return { text: submissionText({ ...submission, ...grading }, colours), passes: false };
  }
  const search = searchOfText(asked, input);
  const { judged, example } = await replayInFull(opened.solution, asked, request.seed, search);
  const failure = failureOf(asked, judged)?.message;
  const assumed = gradedAs
    ? [...assumptionsOf(gradedAs).map(printableLine), '', ''].join('\n')
    : '';
  const logs = loadOutputLines(opened.solution.sandbox.loadOutput, colours);
  const printed = logs.length > 0 ? `${logs.join('\n')}\n\n` : '';
  return {
    text: assumed + printed + searchText(example, failure, colours),
    passes: failure === undefined,
  };
}
