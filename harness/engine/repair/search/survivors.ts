import { diagnoseNotes } from '../../explain/notes.js';
import { isWatched, type Judged, passes } from '../../judge/judge-search.js';
import type { Search } from '../../searches/search.js';
import type { Contract } from '../../spec/definition.js';
import type { Change } from '../changes/change.js';
import type { Round } from './round.js';

/** A note weighs as much as a large edit. */
const NOTE_SIZE = 2;
/** Notes on the student's own way of searching, which no repair should be chosen for removing. */
const OF_STYLE = ['peeks-at-ends', 'copies-slices'];
const IN_A_TEST = /^(loop-test|condition|comparison|wrong-half)$/;

function behaviourOf(judged: Judged[]): string {
  return judged
    .map(({ trace, outcome }) => `${trace.reads.map(({ index }) => index)}${outcome}`)
    .join();
}

function isDeletion({ patches }: Change): boolean {
  return patches.every(({ text }) => text === '' || text === '{}');
}

function isWithin({ syntax, blames }: Change, outer: Change): boolean {
  return (
    syntax === outer.syntax && outer.blames.start <= blames.start && blames.end <= outer.blames.end
  );
}

/** The changes of a round that pass every search that they have been given. */
export class Survivors {
  private readonly records = new Map<Change, Judged[]>();

  private constructor(private readonly round: Round) {
    for (const [change, judged] of round.opening)
      if (passes(judged)) this.records.set(change, [judged]);
  }

  /** Those that pass the whole sample. It is dealt out in growing parts, as most fail early. */
  static async of(round: Round): Promise<Survivors> {
    const { failing, passing, first } = round;
    const survivors = new Survivors(round);
    const middle = passing.length >> 1;
    const telling = [failing[failing.length >> 1], passing[middle], passing[middle + 1]];
    const rest = new Set([...telling, ...failing.slice(0, 4), ...passing, ...failing]);
    const searches = [...rest]
      .filter((search) => search !== undefined)
      .filter((search) => search !== first);
    for (const [from, until] of [[0, 1], [1, 2], [2, 4], [4, 10], [10]])
      await survivors.sift(searches.slice(from, until));
    return survivors;
  }

  has(change: Change): boolean {
    return this.records.has(change);
  }

  async sift(searches: Search[]): Promise<void> {
    const { records } = this;
    for (const [change, judged] of await this.round.tries.run([...records.keys()], searches)) {
      if (judged.every(passes)) records.get(change)?.push(...judged);
      else records.delete(change);
    }
  }

  /** The smallest first, where a note that it would earn counts against it. */
  ranked({ search }: Contract): Change[] {
    const notesOf = (judged: Judged[]): string[] =>
      search ? diagnoseNotes(search, judged.filter(isWatched)).map(({ code }) => code) : [];
    const had = notesOf([...this.round.before.values()].filter(passes)).filter((code) =>
      OF_STYLE.includes(code),
    );
    return [...this.records]
      .filter(([change, judged]) => !this.switchesOff(change, judged))
      .map(([change, judged]) => {
        const notes = notesOf(judged).filter((code) => !had.includes(code));
        const growth = change.patches.reduce(
          (sum, { start, end, text }) => sum + text.length - (end - start),
          0,
        );
        return { change, size: change.size + NOTE_SIZE * notes.length + Math.sign(growth) / 20 };
      })
      .sort((a, b) => a.size - b.size)
      .map(({ change }) => change);
  }

  /** Nonsense that works only by keeping a statement from running, when deleting that works too. */
  private switchesOff(change: Change, judged: Judged[]): boolean {
    if (change.size <= 1 || isDeletion(change)) return false;
    return [...this.records].some(
      ([other, its]) =>
        isDeletion(other) &&
        isWithin(change, other) &&
        (IN_A_TEST.test(change.mistake().kind) || behaviourOf(its) === behaviourOf(judged)),
    );
  }
}
