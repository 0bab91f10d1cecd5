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
  /**
   * Find each search and call it as its author would, whatever it is named and however it says
   * "absent". This is the default where nothing sets an exercise.
   */
  asWritten?: boolean;
  /** The function to grade as written. By default, the one that is meant as the binary search. */
  function?: string;
  /** The seed of the random searches, a whole number from 0 to 4294967295. By default 1. */
  seed?: number;
}

/**
 * Grades solutions in a sandbox, as `probemark grade --format json` does, and prints nothing.
 *
 * @param paths - Solution files, students' folders, or class downloads as folders or zips.
 * @returns A result for each submission. One that fails or cannot be loaded is a result too.
 * @throws When a path cannot be read, a zip is refused, or the exercise is unknown.
 *
 * @example
 * ```ts
 * const { submissions } = await grade('submissions.zip', { exercise: 'binary-search' });
 * for (const { name, status } of submissions) console.log(name, status);
 * ```
 */
export async function grade(
  paths: string | readonly string[],
  { exercise, seed, asWritten, function: name }: GradeOptions = {},
): Promise<Results> {
  const list = [paths].flat();
  if (list.length === 0 || list.some((path) => typeof path !== 'string'))
    throw new UserError('grade needs a path, or a list of paths');
  if (seed !== undefined && seed !== seed >>> 0)
    throw new UserError('the seed must be a whole number from 0 to 4294967295');
  if (name !== undefined && typeof name !== 'string')
    throw new UserError('the function must be given by its name');
  return withRoster(list, { track: findTrack(), exercise, asWritten, function: name }, (roster) =>
    gradeClass(roster, { seed }),
  );
}
