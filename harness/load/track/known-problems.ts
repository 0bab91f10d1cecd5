import type { Problem } from '../../engine/fit/problem.js';
import { isSearchContract } from '../../engine/searches/make-search.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { assembleExercise, definitionOf, loadExercise } from './load-exercise.js';
import { shippedTrack, slugsOf } from './track.js';

let known: (Problem & { load(): Exercise })[] | undefined;

/** The shipped exercises that a file may turn out to solve: those with a `knownAs`, in order of learning. */
export function knownProblems(): NonNullable<typeof known> {
  known ??= slugsOf(shippedTrack)
    .map((slug) => assembleExercise(slug, definitionOf(shippedTrack, slug), [], []))
    .filter(isSearchContract)
    .filter(({ knownAs }) => knownAs)
    .sort((a, b) => a.position - b.position)
    .map((problem) => {
      let whole: Exercise | undefined;
      return { ...problem, load: () => (whole ??= loadExercise(shippedTrack, problem.slug)) };
    });
  return known;
}
