import type { StudentMark } from '../../marks.js';
import type { Reviews } from './reviews.js';

export const FLAG_LABELS = { look: 'Needs a look', late: 'Late', reviewed: 'Reviewed' } as const;

export type Flag = keyof typeof FLAG_LABELS;

/** A mark from the mentor settles whatever was in doubt. */
export function flagsOf(student: StudentMark, reviews: Reviews): Flag[] {
  const review = reviews.current(student);
  const isInDoubt = student.doubts.length > 0 && review?.score === undefined;
  const has: Record<Flag, boolean> = {
    look: isInDoubt || reviews.isStale(student),
    late: student.isLate,
    reviewed: review !== undefined,
  };
  return (Object.keys(has) as Flag[]).filter((flag) => has[flag]);
}
