import type { Results } from './engine/results/result.js';
import { UserError } from './engine/user-error.js';
import { withRoster } from './load/downloads/roster.js';
import { findTrack } from './load/track/track.js';
import { gradeClass } from './mentors/class/grade-class.js';

export type { Finding, Results, SubmissionResult } from './engine/results/result.js';

/** Settings for {@link grade}. */
export interface GradeOptions {
  /** The exercise's slug. By default it is inferred from the names of files and folders. */
  exercise?: string;
  /** The seed of the random searches, a whole number from 0 to 4294967295. By default 1. */
  seed?: number;
}

/**
 * Grades solutions in a sandbox, as `probemark grade --format json` does, and prints nothing.
 *
 * @param paths - Solution files, students' folders, or class downloads as folders or zips.
 * @returns A result for each submission. One that fails or cannot be loaded is a result too.
 * @throws When a path cannot be read, a zip is refused, or the exercise is unknown or unclear.
 *
 * @example
 * ```ts
 * const { submissions } = await grade('submissions.zip', { exercise: 'binary-search' });
 * for (const { name, status } of submissions) console.log(name, status);
 * ```
 */
export async function grade(
  paths: string | readonly string[],
  { exercise, seed }: GradeOptions = {},
): Promise<Results> {
  const list = [paths].flat();
  if (list.length === 0 || list.some((path) => typeof path !== 'string'))
    throw new UserError('grade needs a path, or a list of paths');
  if (seed !== undefined && seed !== seed >>> 0)
    throw new UserError('the seed must be a whole number from 0 to 4294967295');
  return withRoster(list, { track: findTrack(), exercise }, (roster) =>
    gradeClass(roster, { seed }),
  );
}
