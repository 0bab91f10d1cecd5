import { UserError } from '../../engine/user-error.js';
import { definitionOf } from './load-exercise.js';
import { slugsOf, type Track } from './track.js';

/** The first of these functions that just one exercise asks for, with that exercise. */
export function exerciseAskingFor(
  track: Track,
  names: string[],
): { name: string; slug: string } | undefined {
  const asked = slugsOf(track).flatMap((slug) => {
    try {
      return Object.keys(definitionOf(track, slug).functions ?? {}).map((name) => ({ name, slug }));
    } catch (error) {
      // An error in an exercise that is not being graded is for `validate` to report.
      if (error instanceof UserError) return [];
      throw error;
    }
  });
  return asked.find(
    ({ name }) => names.includes(name) && asked.filter((other) => other.name === name).length === 1,
  );
}
