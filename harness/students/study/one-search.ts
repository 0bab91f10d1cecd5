import { replayInFull } from '../../engine/explain/replay-in-full.js';
import { openAsWritten } from '../../engine/fit/grade-as-written.js';
import { ungraded } from '../../engine/grade.js';
import { planInLanguageOf } from '../../engine/languages/plan-in-language.js';
import { assumptionsOf } from '../../engine/results/graded-as.js';
import type { Example } from '../../engine/results/result.js';
import { planFor } from '../../engine/searches/plan.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { failureOf } from '../../engine/summaries.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, enough } from '../../engine/text/words.js';
import { nodeHost } from '../../load/host/node-host.js';
import { openSubmission, withProblems } from '../../load/solution/open-submission.js';
import type { Submission } from '../../load/solution/submission.js';
import { treeOnDisk } from '../../load/solution/tree-on-disk.js';
import { pictureOf } from '../../report/terminal/picture.js';
import type { Colours } from '../../report/terminal/terminal.js';
import { paragraph, textOfBlocks } from '../../report/terminal/terminal.js';
import { loadOutputLines, submissionText } from '../../report/terminal/text.js';
import { searchOfText } from './typed-input.js';

interface Request {
  exercise: Exercise;
  /** As typed after `--input`. */
  input: string;
  seed: number;
  colours: Colours;
}

function praise({ search }: Example): string {
  if (!search) return 'The answer is right.';
  return `The answer is right, after ${count(search.probes, 'probe')}; ${enough(search.optimal)}.`;
}

/** Makes one search of the student's choosing, and draws every read, whether it passes or not. */
export async function drawOneSearch(
  submission: Submission,
  { exercise, input, seed, colours }: Request,
): Promise<{ text: string; passes: boolean }> {
  const { entry, asWritten } = submission;
  const asked = planInLanguageOf(entry, planFor(exercise, seed));
  const { opened, plan, gradedAs } = asWritten
    ? await openAsWritten(nodeHost, treeOnDisk(submission), asked, withProblems(asWritten))
    : { opened: await openSubmission(submission, exercise, seed), plan: asked };
  if ('finding' in opened) {
    const grading = ungraded(plan.exercise, opened.finding, opened.sources, opened.output);
    return { text: submissionText({ ...submission, ...grading }, colours), passes: false };
  }
  const search = searchOfText(plan.exercise, input);
  const { judged, example } = await replayInFull(opened.solution, plan.exercise, seed, search);
  const failure = failureOf(plan.exercise, judged)?.message;
  const text = textOfBlocks(
    gradedAs ? assumptionsOf(gradedAs).map(printableLine) : [],
    loadOutputLines(opened.solution.sandbox.loadOutput, colours),
    paragraph(`${example.call} ${example.actual}`),
    pictureOf(example, colours, true),
    paragraph(failure ?? praise(example), 2, `${failure ? colours.red('✗') : colours.green('✓')} `),
  );
  return { text, passes: failure === undefined };
}
