import type { AsWritten } from '../../engine/fit/grade-as-written.js';
import type { Seeks } from '../../engine/spec/definition.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { definitionOf, loadExercise } from '../track/load-exercise.js';
import { shippedTrack, slugsOf, type Track } from '../track/track.js';

/** What a search is asked, and whether it may answer in a shape of its own. */
export interface Question {
  exercise: Exercise;
  asWritten?: AsWritten;
}

/**
 * How a student came by an exercise: it was set, a name is its slug, a name mentions its slug, or
 * it is guessed from the names of a few classmates among many.
 */
export type Basis = 'set' | 'named' | 'mentioned' | 'guessed';

/** An author who is free to choose the question chooses among these. */
const FREE: (Seeks | undefined)[] = ['match', 'presence', 'insert-position'];

/** Loads each exercise once, as a class's submissions share their plans by it. */
export class Questions {
  private readonly loaded = new Map<string, Exercise>();
  private plain: Exercise | undefined;

  constructor(
    private readonly track: Track,
    private readonly chosenFunction: string | undefined,
  ) {}

  byContract(slug: string): Question {
    const exercise = this.loaded.get(slug) ?? loadExercise(this.track, slug);
    this.loaded.set(slug, exercise);
    return { exercise };
  }

  /** A file called after an exercise of another kind than a plain search is asked its question. */
  asWritten(slug: string | undefined, basis: Basis | undefined): Question {
    const isNamed = slug !== undefined && basis === 'named';
    const isAsked =
      basis === 'set' || (isNamed && !FREE.includes(definitionOf(this.track, slug).search?.seeks));
    const exercise =
      slug !== undefined && isAsked ? this.byContract(slug).exercise : this.plainSearch();
    return {
      exercise,
      asWritten: { freedom: isAsked ? 'shape' : 'question', function: this.chosenFunction },
    };
  }

  /** The first exercise that ships, which asks for nothing but a match. */
  private plainSearch(): Exercise {
    const isFirst = (slug: string): boolean => definitionOf(shippedTrack, slug).position === 1;
    this.plain ??= loadExercise(shippedTrack, slugsOf(shippedTrack).find(isFirst) as string);
    return this.plain;
  }
}
