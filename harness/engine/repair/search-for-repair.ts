import type { Program } from '../compile/compile.js';
import { diagnoseNotes } from '../explain/notes.js';
import { isWatched, type Judged, passes } from '../judge/judge-search.js';
import { passesAll } from '../judge/verdict.js';
import type { SourceFile } from '../results/result.js';
import type { Plan } from '../searches/plan.js';
import type { Search } from '../searches/search.js';
import { type Attempt, extended, sourcesOf } from './attempt.js';
import { changesFor } from './changes/all-changes.js';
import type { Change } from './changes/change.js';
import { regrade } from './regrade.js';
import { sizeOf } from './sample.js';
import { Tries } from './tries.js';

const MOST_STEPS = 4;
/** A round tries every change of one draft. */
const MOST_ROUNDS = 7;
const MOST_TRIES = 20_000;
const MOST_REGRADINGS = 6;
/** How many of a round's changes are gone on from, after no step, one step, and so on. */
const BREADTH = [3, 2, 1];
const MOST_SCORED = 48;
/** A note weighs as much as a large edit. */
const NOTE_SIZE = 2;
const IN_A_TEST = /^(loop-test|condition|comparison|wrong-half)$/;

export interface Subject {
  program: Program;
  plan: Plan;
  symptoms: string[];
  /** Grows with each search that a change failed only in the whole grading. */
  sample: Search[];
}

/** A draft that fails fewer searches than the one that it came from. */
export interface Lead {
  attempt: Attempt;
  /** The share of what was wrong that it mends, less a little for its size. */
  promise: number;
  breaksNothing: boolean;
}

/** A right answer that was badly read is half way there. */
function scoreOf(judged: Judged): number {
  return passes(judged) ? 2 : judged.outcome === 'right' || judged.outcome === 'unknown' ? 1 : 0;
}

function behaviourOf(judged: Judged[]): string {
  return judged
    .map(({ trace, outcome }) => `${trace.reads.map(({ index }) => index)}${outcome}`)
    .join();
}

function isDeletion({ patches }: Change): boolean {
  return patches.every(({ text }) => text === '' || text === '{}');
}

/** Looks for the fewest, smallest edits after which the whole grading passes. */
export class RepairSearch {
  /** Those of the first round, for when nothing passes. */
  leads: Lead[] = [];
  private rounds = 0;
  private tries = 0;
  private regradings = 0;

  constructor(private readonly subject: Subject) {}

  async from(attempt: Attempt): Promise<Attempt | undefined> {
    const depth = attempt.steps.length;
    if (++this.rounds > MOST_ROUNDS || this.tries > MOST_TRIES) return undefined;
    const { program, plan, symptoms, sample } = this.subject;
    const sources: SourceFile[] = sourcesOf(attempt);
    const changes = changesFor(sources, { contract: plan.exercise, symptoms });
    if (changes.length === 0) return undefined;
    const tries = await Tries.open(program, plan, sources, changes);
    let leads: Lead[];
    try {
      const before = (await tries.run([undefined], sample)).get(undefined);
      const failing = sample.filter((_, nth) => !before?.[nth] || !passes(before[nth]));
      // State that is left over fails no search by itself.
      const [first = sample[0] as Search] =
        depth === 0 ? failing : failing.toSorted((a, b) => sizeOf(a) - sizeOf(b));
      const opening = await tries.run(changes, [first]);
      const survivors = [...opening]
        .filter(([, judged]) => judged.every(passes))
        .map(([change]) => change);
      const repaired = await this.confirmBest(attempt, survivors, failing, before ?? [], tries);
      if (repaired || !before || depth + 1 >= MOST_STEPS) return repaired;
      leads = await this.leadsAmong(attempt, opening, first, before, tries);
    } finally {
      this.tries += tries.made;
      tries.close();
    }
    if (depth === 0) this.leads = leads;
    for (const lead of leads.slice(0, BREADTH[depth])) {
      const repaired = await this.from(lead.attempt);
      if (repaired) return repaired;
    }
    return undefined;
  }

  /** Sifts changes through ever more searches, and regrades those that are left, the best first. */
  private async confirmBest(
    attempt: Attempt,
    survivors: Change[],
    failing: Search[],
    before: Judged[],
    tries: Tries,
  ): Promise<Attempt | undefined> {
    const { program, plan, sample } = this.subject;
    const records = new Map(survivors.map((change): [Change, Judged[]] => [change, []]));
    const sift = async (searches: Search[]): Promise<void> => {
      for (const [change, judged] of await tries.run([...records.keys()], searches)) {
        if (judged.every(passes)) records.get(change)?.push(...judged);
        else records.delete(change);
      }
    };
    const telling = [failing.at(-1), sample.at(-8), sample.at(-9)].filter(
      (search) => search !== undefined,
    );
    const rest = sample.filter((search) => !telling.includes(search));
    for (const searches of [...telling.map((search) => [search]), rest.slice(0, 8), rest.slice(8)])
      await sift(searches);

    for (const change of this.ranked(records, before)) {
      if (!records.has(change)) continue;
      if (++this.regradings > MOST_REGRADINGS) break;
      const next = extended(attempt, change);
      const all = await regrade(program, plan, sourcesOf(next), (judged) => !passes(judged));
      if (all && passesAll(plan.exercise, all)) return next;
      const failed = all?.find((judged) => !passes(judged))?.search;
      if (!failed) continue;
      sample.push(failed);
      await sift([failed]);
    }
    return undefined;
  }

  /** The smallest that earns no new note. One that only switches a statement off yields to deleting it. */
  private ranked(records: Map<Change, Judged[]>, before: Judged[]): Change[] {
    const { search } = this.subject.plan.exercise;
    const notesOf = (judged: Judged[]): string[] =>
      search ? diagnoseNotes(search, judged.filter(isWatched)).map(({ code }) => code) : [];
    const had = notesOf(before.filter(passes)).filter(
      (code) => code === 'peeks-at-ends' || code === 'copies-slices',
    );
    const deletions = [...records].filter(([change]) => isDeletion(change));
    const switchesOff = (change: Change, judged: Judged[]): boolean =>
      change.size > 1 &&
      deletions.some(
        ([{ blames, syntax }, other]) =>
          syntax === change.syntax &&
          blames.start <= change.blames.start &&
          change.blames.end <= blames.end &&
          (IN_A_TEST.test(change.mistake().kind) || behaviourOf(other) === behaviourOf(judged)),
      );
    return [...records]
      .filter(([change, judged]) => isDeletion(change) || !switchesOff(change, judged))
      .map(([change, judged]) => {
        const notes = notesOf(judged).filter((code) => !had.includes(code as never));
        const growth = change.patches.reduce(
          (sum, { start, end, text }) => sum + text.length - (end - start),
          0,
        );
        return { change, size: change.size + NOTE_SIZE * notes.length + Math.sign(growth) / 20 };
      })
      .sort((a, b) => a.size - b.size)
      .map(({ change }) => change);
  }

  /** The changes that help most, of which no two do just the same. */
  private async leadsAmong(
    attempt: Attempt,
    opening: Map<Change, Judged[]>,
    first: Search,
    before: Judged[],
    tries: Tries,
  ): Promise<Lead[]> {
    const searches = this.subject.sample.slice(0, before.length);
    const had = new Map(searches.map((search, nth) => [search, scoreOf(before[nth] as Judged)]));
    const lacking = searches
      .filter((search) => had.get(search) !== 2 && search !== first)
      .sort((a, b) => sizeOf(a) - sizeOf(b));
    const others = [
      ...new Set([
        lacking[lacking.length >> 1],
        lacking[(lacking.length >> 1) + 1],
        lacking[lacking.length >> 3],
      ]),
    ].filter((search) => search !== undefined);
    const changes = [...opening.keys()];
    const more = await tries.run(changes, others);
    const gainsOf = (change: Change): number =>
      [...(opening.get(change) ?? []), ...(more.get(change) ?? [])]
        .map((judged, nth) => scoreOf(judged) - (had.get([first, ...others][nth] as Search) ?? 0))
        .filter((gain) => gain > 0).length;
    const helpful = changes.filter((change) => gainsOf(change) > 0);
    const passing = searches
      .filter((search) => had.get(search) === 2)
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    const guards = passing.slice(passing.length >> 2).slice(0, 2);
    const guarded = await tries.run(helpful, guards);
    const meritOf = (change: Change): number =>
      gainsOf(change) + (guarded.get(change)?.filter(passes).length ?? 0);
    const scored = await tries.run(
      helpful.sort((a, b) => meritOf(b) - meritOf(a)).slice(0, MOST_SCORED),
      searches,
    );

    const deficit = [...had.values()].reduce((sum, score) => sum + 2 - score, 0);
    const seen = new Set<string>();
    return [...scored]
      .map(([change, judged]) => {
        const gains = judged.map((each, nth) => scoreOf(each) - scoreOf(before[nth] as Judged));
        const net = gains.reduce((sum, gain) => sum + (gain < 0 ? 1.5 * gain : gain), 0);
        return {
          change,
          judged,
          net,
          promise: net / deficit - change.size / 20,
          breaksNothing: gains.every((gain) => gain >= 0),
        };
      })
      .filter(({ net }) => net > 0)
      .sort((a, b) => b.promise - a.promise)
      .filter(({ judged }) => {
        const outcomes = judged.map(scoreOf).join('');
        return !seen.has(outcomes) && seen.add(outcomes);
      })
      .slice(0, BREADTH[0])
      .map(({ change, promise, breaksNothing }) => ({
        attempt: extended(attempt, change),
        promise,
        breaksNothing,
      }));
  }
}
