import type { Results } from '../../engine/results/result.js';
import { DEFAULT_SCORING, type Scoring } from '../../engine/results/score.js';
import { pointsIn } from './gradebook/fill.js';
import type { Gradebook, Recognised } from './gradebook/gradebook.js';
import { matched } from './gradebook/match.js';
import { type Mark, marksOf, settleRepeats } from './marks.js';
import { applyReview, type Reviewed } from './review/apply-review.js';
import type { ReviewRow } from './review/read-review.js';

export interface Marking extends Omit<Scoring, 'points'> {
  points?: number;
  gradebook?: Recognised;
  column?: string;
  review?: ReviewRow[];
}

export interface MarkedClass extends Reviewed {
  marks: Mark[];
  scoring: Scoring;
  gradebook?: Gradebook;
}

/** Everyone's mark, as the report shows it and `hand-back` gives it. */
export function markClass(
  results: Pick<Results, 'submissions' | 'exercises'>,
  { gradebook: recognised, column, review = [], ...asked }: Marking,
): MarkedClass {
  const { submissions, exercises = [] } = results;
  // No one exercise's title is that of an assignment of several.
  const slugs = exercises.length > 1 ? [] : [...new Set(submissions.map((each) => each.exercise))];
  const gradebook = recognised?.({ column, slugs, names: submissions.map(({ name }) => name) });
  const points = gradebook ? pointsIn(gradebook, asked) : (asked.points ?? DEFAULT_SCORING.points);
  const scoring = { ...asked, points };
  const own = marksOf(results, scoring);
  const marks = gradebook ? matched(own, gradebook) : own;
  const reviewed = applyReview(review, marks, gradebook?.rows ?? [], scoring);
  settleRepeats(marks);
  return { marks, scoring, gradebook, ...reviewed };
}
