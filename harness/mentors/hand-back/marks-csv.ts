import type { SubmissionResult } from '../../engine/results/result.js';
import {
  isNotHandedIn,
  partEarned,
  type Scoring,
  scoreOf,
  slipCredit,
  toHundredths,
} from '../../engine/results/score.js';
import { failuresOf, verdictOf } from '../../engine/results/verdict.js';
import { type Cell, csvOf } from '../../report/exports/csv.js';
import type { Mark } from './marks.js';

function rowOf(mark: Mark, scoring: Scoring, exercises: string[]): Record<string, Cell> {
  const { results, name, id, isLate, score, doubts, comment, isReviewed } = mark;
  const hasParts = !scoring.passFail && results.every((each) => scoreOf(each) !== undefined);
  const mean = (pointsOf: (result: SubmissionResult) => number): Cell =>
    hasParts
      ? toHundredths(results.reduce((sum, each) => sum + pointsOf(each), 0) / results.length)
      : undefined;
  const perExercise = results.map((result) => [result.exercise, scoreOf(result, scoring)]);
  const missing = results.filter(isNotHandedIn).map(({ exercise }) => exercise);
  return {
    name,
    id,
    exercise: results.map(({ exercise }) => exercise).join(' '),
    score,
    out_of: scoring.points,
    late: isLate ? 'yes' : undefined,
    verdict: results.map(verdictOf).join(' '),
    first_fix: results.flatMap(failuresOf)[0]?.message,
    needs_a_look: doubts.join('; '),
    answers_points: mean((result) => partEarned('answers', result, scoring)),
    halving_points: mean((result) => partEarned('reads', result, scoring)),
    slip_points: mean((result) => slipCredit(result, scoring)),
    reviewed: isReviewed ? 'yes' : undefined,
    comment,
    ...(exercises.length > 0 && {
      not_handed_in: missing.join(' '),
      ...Object.fromEntries([...exercises.map((slug) => [slug, undefined]), ...perExercise]),
    }),
  };
}

export function marksCsv(marks: Mark[], scoring: Scoring, exercises: string[] = []): string {
  const rows = marks.map((mark) => rowOf(mark, scoring, exercises));
  return csvOf(Object.keys(rows[0] ?? {}), rows);
}
