import { CHECK_TITLES } from '../../../engine/results/check-titles.js';
import type { Checks, Grading, SubmissionResult } from '../../../engine/results/result.js';
import {
  checksBehind,
  hasNoWork,
  isEarned,
  pointsEarned,
  pointsFor,
  type Scoring,
  slipCredit,
  slipsIn,
} from '../../../engine/results/score.js';
import { notesOf } from '../../../engine/results/verdict.js';
import { capitalised, count } from '../../../engine/text/words.js';
import { PLAIN } from '../../../report/terminal/terminal.js';
import { explanationOf, failuresOfCheck, submissionText } from '../../../report/terminal/text.js';

type Visibility = 'visible' | 'after_due_date' | 'after_published' | 'hidden';

export interface AutograderSettings extends Scoring {
  visibility?: Visibility;
}

interface Test {
  name: string;
  status: 'passed' | 'failed';
  score: number;
  max_score: number;
  output: string;
  output_format: 'text';
  visibility: Visibility;
}

export interface GradescopeResults {
  score: number;
  output: string;
  /** Without it, Gradescope would render a student's text as HTML. */
  output_format: 'text';
  /** For the score and `output`, which would otherwise give hidden tests away. */
  visibility?: Visibility;
  tests: Test[];
}

/** Why a part's points are not earned. */
function objectionTo(check: keyof Checks, grading: Grading): string {
  if (hasNoWork(grading)) return 'Nothing to judge yet: see the message above.';
  const failures = checksBehind(check).flatMap((each) => failuresOfCheck(each, grading));
  return failures.length > 0
    ? explanationOf(failures, grading)
    : 'This cannot be judged until the search narrows a long array down.\nFix the answers first.';
}

/** Shown as extra credit, so that the tests add up to the score. */
function slipTests(result: Grading, settings: AutograderSettings): Test[] {
  const score = slipCredit(result, settings);
  if (score === 0) return [];
  return [
    {
      name: 'Is close to a solution that passes',
      status: 'passed',
      score,
      max_score: 0,
      output: `It is ${count(slipsIn(result) ?? 0, 'slip')} from passing, so it gets the full score less ${settings.slipPenalty}% a slip.`,
      output_format: 'text',
      visibility: settings.visibility ?? 'visible',
    },
  ];
}

export function gradescopeResults(
  result: SubmissionResult,
  scoring: AutograderSettings,
): GradescopeResults {
  const { visibility } = scoring;
  const tests = pointsFor(result.checks, scoring).map(({ check, points }): Test => {
    const objection = isEarned(check, result) ? undefined : objectionTo(check, result);
    return {
      name: capitalised(
        checksBehind(check)
          .map((each) => CHECK_TITLES[each])
          .join(', and '),
      ),
      status: objection ? 'failed' : 'passed',
      score: objection ? 0 : points,
      max_score: points,
      output: objection ?? '',
      output_format: 'text',
      visibility: visibility ?? 'visible',
    };
  });
  const summary = {
    ...result,
    path: result.sources[0]?.file ?? 'Your submission',
    // Each failure is explained once: under its test, when there is one.
    findings: hasNoWork(result) ? result.findings : notesOf(result),
  };
  return {
    score: pointsEarned(result, scoring),
    output: submissionText(summary, PLAIN),
    output_format: 'text',
    ...(visibility && { visibility }),
    tests: [...tests, ...slipTests(result, scoring)],
  };
}
