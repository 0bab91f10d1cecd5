import { isSearchContract, type SearchContract } from '../../engine/searches/make-search.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { UserError } from '../../engine/user-error.js';
import { definitionOf, loadExercise } from '../../load/track/load-exercise.js';
import { filesOf, shippedTrack, slugsOf, type Track } from '../../load/track/track.js';

export type Kata = Exercise & SearchContract;

/** The track's exercise with `"kata": true`. A track with none borrows the shipped one. */
export function kataOf(track: Track): Kata {
  const slugs = slugsOf(track).filter((slug) => definitionOf(track, slug).kata);
  const [slug] = slugs;
  if (slug === undefined) {
    if (track.root !== shippedTrack.root) return kataOf(shippedTrack);
    throw new UserError('no exercise has "kata": true in its exercise.json');
  }
  if (slugs.length > 1)
    throw new UserError(
      `only one exercise may have "kata": true, but these do: ${slugs.join(', ')}`,
    );
  const exercise = loadExercise(track, slug);
  const roles = Object.keys(exercise.search?.inputs ?? {}).sort();
  if (isSearchContract(exercise) && `${roles}` === 'array,target') return exercise;
  const { definition } = filesOf(track, slug);
  throw new UserError(`${definition}: a kata must be a search of an array for a target`);
}

export function functionNameOf({ functions }: Kata): string {
  return Object.keys(functions)[0] as string;
}
