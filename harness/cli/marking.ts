import { UserError } from '../engine/user-error.js';
import { pointsIn } from '../mentors/hand-back/gradebook/fill.js';
import { readGradebook } from '../mentors/hand-back/gradebook/read-gradebook.js';
import type { Marking } from '../mentors/hand-back/mark-class.js';

export interface MarkingOptions extends Omit<Marking, 'gradebook' | 'review'> {
  gradebook?: string;
}

/** Read before grading, so that a mistake in these does not wait for a whole class. */
export function markingOf(paths: string[], options: MarkingOptions): Marking {
  const { gradebook: exported, column, points, halvingShare, slipPenalty, passFail } = options;
  const sheet = paths.find((path) => /\.csv$/i.test(path));
  if (sheet) throw new UserError(`${sheet} is not a download; a gradebook goes after --gradebook`);
  if (column !== undefined && exported === undefined)
    throw new UserError('--column chooses a column of a gradebook, so it needs --gradebook');
  const gradebook = exported === undefined ? undefined : readGradebook(exported);
  if (gradebook && column !== undefined) pointsIn(gradebook({ column, slugs: [] }), options);
  return { gradebook, column, points, halvingShare, slipPenalty, passFail };
}
