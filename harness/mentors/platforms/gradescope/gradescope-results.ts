import { CHECK_TITLES } from '../../../engine/results/check-titles.js';
import type { Checks, Grading, SubmissionResult } from '../../../engine/results/result.js';
import {
  checksBehind,
  hasNoWork,
  isEarned,
  pointsEarned,
  pointsFor,
  type Scoring,
} from '../../../engine/results/score.js';
import { notesOf } from '../../../engine/results/verdict.js';
import { capitalised } from '../../../engine/text/words.js';
import { explanationOf, failuresOfCheck } from '../../../report/terminal/explanation.js';
import { PLAIN } from '../../../report/terminal/terminal.js';
import { submissionText } from '../../../report/terminal/text.js';

interface Test {
  name: string;
  status: 'passed' | 'failed';
  score: number;
  max_score: number;
  output: string;
  output_format: 'text';
  visibility: 'visible';
}

export interface GradescopeResults {
  score: number;
  output: string;
  /** Without it, Gradescope would render a student's text as HTML. */
  output_format: 'text';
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

export function gradescopeResults(result: SubmissionResult, scoring: Scoring): GradescopeResults {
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
      visibility: 'visible',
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
    tests,
  };
}
