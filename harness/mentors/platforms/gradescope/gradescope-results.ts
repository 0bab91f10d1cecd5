import { CHECK_TITLES } from '../../../engine/results/check-titles.js';
import type { Checks, Grading, SubmissionResult } from '../../../engine/results/result.js';
import { isNotStarted, notesOf } from '../../../engine/results/verdict.js';
import { capitalised } from '../../../engine/text/words.js';
import { explanationOf, failuresOfCheck } from '../../../report/terminal/explanation.js';
import { PLAIN } from '../../../report/terminal/terminal.js';
import { submissionText } from '../../../report/terminal/text.js';

export interface Scoring {
  points: number;
  /** The percentage of the points that is for how the array is read. */
  halvingShare: number;
}

/** Points that are earned whole or not at all. */
interface Part {
  check: keyof Checks;
  points: number;
}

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

function toHundredths(points: number): number {
  return Math.round(points * 100) / 100;
}

/** An exercise with no array to watch gives all its points for answers. */
export function pointsFor(checks: Checks, { points, halvingShare }: Scoring): Part[] {
  const reads = (['halving', 'budget'] as const).find((check) => check in checks);
  if (!reads) return [{ check: 'answers', points }];
  const share = toHundredths((points * halvingShare) / 100);
  return [
    { check: 'answers', points: toHundredths(points - share) },
    { check: reads, points: share },
  ];
}

/** Changing the array is a fault of how it is searched, and leaves right answers right. */
function checksBehind(part: keyof Checks): (keyof Checks)[] {
  return part === 'answers' ? [part] : [part, 'input'];
}

function hasNoWork(grading: Grading): boolean {
  return grading.searches === 0 || isNotStarted(grading);
}

/** Why a part's points are not earned, if they are not. */
function objectionTo(check: keyof Checks, grading: Grading): string | undefined {
  if (hasNoWork(grading)) return 'Nothing to judge yet: see the message above.';
  const failures = checksBehind(check).flatMap((each) => failuresOfCheck(each, grading));
  if (failures.length > 0) return explanationOf(failures, grading);
  return grading.checks[check] === 'pass'
    ? undefined
    : 'This cannot be judged until the search narrows a long array down.\nFix the answers first.';
}

export function gradescopeResults(result: SubmissionResult, scoring: Scoring): GradescopeResults {
  const tests = pointsFor(result.checks, scoring).map(({ check, points }): Test => {
    const objection = objectionTo(check, result);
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
    score: toHundredths(tests.reduce((sum, { score }) => sum + score, 0)),
    output: submissionText(summary, PLAIN),
    output_format: 'text',
    tests,
  };
}
