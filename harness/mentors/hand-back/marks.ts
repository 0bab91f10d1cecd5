import type { SubmissionResult } from '../../engine/results/result.js';
import { type Scoring, scoreOf } from '../../engine/results/score.js';
import { failuresOf, verdictOf } from '../../engine/results/verdict.js';
import { listed } from '../../load/downloads/choose/no-solution.js';
import { groupBy } from '../../load/downloads/layouts/student.js';
import { type Origin, originOf } from '../../load/downloads/platforms/origin.js';
import { csvOf } from '../../report/exports/csv.js';

/** One result, as it is handed back. */
export interface Mark {
  result: SubmissionResult;
  origin?: Origin;
  isLate: boolean;
  /** Absent when only a person can give it. */
  score?: number;
  /** Why a person should look. */
  doubts: string[];
}

function doubtsAbout(result: SubmissionResult, score: number | undefined): string[] {
  const isUnjudged = score === undefined || result.status === 'error';
  const { function: graded, passedOver = [] } = result.gradedAs ?? {};
  return [
    isUnjudged && (failuresOf(result)[0]?.message ?? 'it could not be graded'),
    result.decidedByTime && 'the clock ended the run, so another machine might judge otherwise',
    result.findings.find(({ code }) => code === 'other-files')?.message,
    result.status === 'fail' &&
      passedOver.length > 0 &&
      `${graded} was graded, and not ${listed(passedOver)}`,
  ].filter((doubt) => typeof doubt === 'string');
}

/** A gradebook has one cell for a student, so two results that disagree are left to a person. */
function settleRepeats(own: Mark[]): void {
  if (new Set(own.map(({ score }) => score)).size === 1) return;
  for (const mark of own) {
    const { result, origin, score = 'no mark' } = mark;
    mark.doubts.push(
      `id ${origin?.id} has ${own.length} results that disagree; ${result.path} (${result.exercise}) would get ${score}`,
    );
    mark.score = undefined;
  }
}

/** `isOneColumn` when marks for different exercises would compete for a student's cell. */
export function marksOf(
  results: SubmissionResult[],
  scoring: Scoring,
  isOneColumn: boolean = true,
): Mark[] {
  const marks = results.map((result): Mark => {
    const [origin, score] = [originOf(result), scoreOf(result, scoring)];
    const isLate = result.late ?? origin?.late ?? false;
    return { result, origin, isLate, score, doubts: doubtsAbout(result, score) };
  });
  const enrolled = marks.filter(({ origin }) => origin);
  const cellOf = ({ origin, result }: Mark): string =>
    `${origin?.platform} ${origin?.id} ${isOneColumn ? '' : result.exercise}`;
  for (const own of groupBy(enrolled, cellOf)) settleRepeats(own);
  return marks;
}

export function marksCsv(marks: Mark[], points: number): string {
  const rows = marks.map(({ result, origin, isLate, score, doubts }) => ({
    name: result.name,
    id: result.id ?? origin?.id,
    exercise: result.exercise,
    score,
    out_of: points,
    late: isLate ? 'yes' : undefined,
    verdict: verdictOf(result),
    first_fix: failuresOf(result)[0]?.message,
    needs_a_look: doubts.join('; '),
  }));
  return csvOf(Object.keys(rows[0] ?? {}), rows);
}
