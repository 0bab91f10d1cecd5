import { definitionOf } from './load-exercise.js';
import { slugsOf, type Track } from './track.js';

/** The one exercise that asks for a function of this name, if there is just one. */
export function exerciseOfFunction(track: Track, name: string): string | undefined {
  const [only, other] = slugsOf(track).filter((slug) =>
    Object.hasOwn(definitionOf(track, slug).functions ?? {}, name),
  );
  return other === undefined ? only : undefined;
}
