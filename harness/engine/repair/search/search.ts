// Looks for the cheapest set of edits that passes the sample, and for others that do about as well.
import type { Choices } from '../edits/all-edits.js';
import { type Edit, keyOf } from '../edits/edit.js';
import {
  costOf,
  type Fix,
  fixOf,
  groupsOf,
  neededOf,
  simplified,
  withEdit,
  withIdleDeleted,
} from './simplify.js';
import { PASS, type Trials } from './trials.js';

/** Nothing with two edits is this cheap. */
const PLAINLY_ONE_SLIP = 2.6;
/** A fix that costs no more than this beyond the best is about as likely to be what was meant. */
const AS_LIKELY = 0.5;
/** The failing searches on which an edit must help before it is scored on all. They grow as a start drags on. */
const GATES = 3;
/** Of the fixes that a hundred steps would find, fewer than one in a hundred takes more. */
const MOST_STEPS = 44;
/** For so many steps from a style, the parts that it fills in are taken to be right. */
const STEPS_IN_STYLE = 4;
const CHILDREN = 10;
/** How much each attempt that was followed up counts against the others from the same start. */
const PATIENCE = 0.02;
const LEAST_GAIN = 0.004;
/** An edit that loses this much over the sample is not scored to the end. */
const MOST_LOSS = 1.2;
const DEAREST_SECOND_LOOK = 1.9;
/** A fix of so many edits may be a rewriting, so some more steps go on looking for a shorter one. */
const LONG_FIX = 4;
const MOST_SECOND_LOOKS = 6;

interface Attempt {
  edits: Edit[];
  score: number;
  isPass: boolean;
  /** How many edits were added to its start. */
  depth: number;
  start: { followed: number; isStyle: boolean };
}

function mean(scores: number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

function promiseOf({ edits, score, depth, start }: Attempt): number {
  return score - 0.012 * depth - 0.001 * edits.length - PATIENCE * start.followed;
}

function guessesIn(edits: Edit[]): number {
  return edits.filter(({ isEvident }) => !isEvident).length;
}

function hitsOf({ changes }: Edit): number {
  return changes.reduce((hits, { at }) => hits | at.hits | (at.start < 0 ? -1 : 0), 0);
}

export class Search {
  private best: Fix | undefined;
  private readonly fixes: Fix[] = [];
  private readonly seen = new Set<string>();
  private readonly considered = new Set<string>();

  /** `isRefused` is for fixes that a real grading has turned down. */
  constructor(
    private readonly trials: Trials,
    private readonly choices: Choices,
    private readonly isRefused: (edits: Edit[]) => boolean,
  ) {}

  /** The best fix, then its rivals. It gives up when the interpreter has done `mostWork`. */
  find(mostWork: number): Fix[] {
    this.findOneSlip();
    const isPlain = mostWork === 0 || (this.best && this.best.cost < PLAINLY_ONE_SLIP);
    if (!isPlain) this.findSeveral(mostWork);
    const { best, choices, trials } = this;
    if (!best) return [];
    const rivals = this.fixes
      .filter((each) => best.edits.length > 1 && each.cost <= best.cost + AS_LIKELY)
      .sort((a, b) => a.cost - b.cost);
    return [withIdleDeleted(best, choices.edits, trials), ...rivals];
  }

  private findOneSlip(): void {
    const { trials } = this;
    const scores = trials.scores([]);
    const failing = trials.few.filter((_, nth) => (scores[nth] as number) < PASS);
    const possible = this.choices.edits.filter((edit) =>
      failing.some(({ bit }) => hitsOf(edit) & bit),
    );
    for (const edit of possible)
      if (edit.cost < (this.best?.cost ?? Number.POSITIVE_INFINITY) - 0.4)
        this.keep(fixOf([edit], trials));
  }

  private findSeveral(mostWork: number): void {
    const { trials, choices } = this;
    const open = choices.starts
      .filter((edits) => this.isNew(edits))
      .map((edits) =>
        this.startAt(
          edits,
          edits.some(({ isEvident }) => !isEvident),
        ),
      );
    for (let [step, secondLooks] = [0, 0]; step < MOST_STEPS; step++) {
      const room = this.best ? guessesIn(this.best.edits) - 2 : Number.POSITIVE_INFINITY;
      if (this.best && (room < LONG_FIX - 2 || secondLooks++ >= MOST_SECOND_LOOKS)) break;
      const shorter = open.filter(({ edits }) => guessesIn(edits) <= room);
      if (shorter.length === 0 || trials.work >= mostWork) break;
      // Edits that only make up for one another can score well, so the plainest attempts get turns too.
      const plainest = step % 3 === 2 ? shorter.filter(({ edits }) => guessesIn(edits) <= 1) : [];
      const next = (plainest.length > 0 ? plainest : shorter).reduce((a, b) =>
        promiseOf(b) > promiseOf(a) ? b : a,
      );
      open.splice(open.indexOf(next), 1, ...this.followUp(next));
    }
    if (!this.best) return;
    this.restyle(this.best);
    this.keep(simplified(this.best, choices.edits, (edits) => fixOf(edits, trials)));
    this.tryOtherParts(this.best);
  }

  /** The edits that are no matter of style may do with fewer others in a style nearer the student's. */
  private restyle({ edits }: Fix): void {
    const { starts, styled } = this.choices;
    const others = edits.filter(({ part }) => !styled.has(part));
    const wholes = new Map(
      starts.map((start) => others.reduce(withEdit, start)).map((each) => [keyOf(each), each]),
    );
    const attempts = [...wholes.values()]
      .map((whole) => this.startAt(whole, true))
      .filter(({ isPass }) => !isPass)
      .sort((a, b) => a.edits.length - b.edits.length || b.score - a.score);
    for (const attempt of attempts.slice(0, edits.length))
      if ((this.best as Fix).edits.length > Math.max(2, attempt.edits.length - 1))
        this.followUp(attempt);
  }

  /** One edit in another part may do the work of one of these, or of two. */
  private tryOtherParts({ edits, cost }: Fix): void {
    for (const some of groupsOf(edits.filter(({ isEvident }) => !isEvident))) {
      const rest = edits.filter((each) => !some.includes(each));
      const room = Math.min(DEAREST_SECOND_LOOK, cost + AS_LIKELY - costOf(rest));
      for (const other of this.choices.edits)
        if (other.cost < room && !edits.some(({ part }) => part === other.part))
          this.keep(fixOf(withEdit(rest, other), this.trials));
    }
  }

  private keep(fix: Fix | undefined): void {
    if (!fix || this.isRewriting(fix.edits) || this.isRefused(fix.edits)) return;
    this.fixes.push(fix);
    if (!this.best || fix.cost < this.best.cost) this.best = fix;
  }

  /** A fix that changes several sound parts would blame correct lines, unless it is a change of style. */
  private isRewriting(edits: Edit[]): boolean {
    const { sound, starts } = this.choices;
    const changed = edits.filter(({ part, isEvident }) => sound.has(part) && !isEvident);
    const isWithin = (start: Edit[]): boolean =>
      edits.every(({ part }) => start.some((each) => each.part === part));
    if (edits.length === 2 && starts.some(isWithin)) return false;
    return new Set(changed.map(({ part }) => part)).size > 1;
  }

  /** For edits that pass the small sample. That sample alone is far quicker, and mostly enough. */
  private consider(edits: Edit[]): void {
    const { trials, choices } = this;
    // The edits of a style may be needed only by one another.
    const unstyled = edits.filter(({ part, isEvident }) => isEvident || !choices.styled.has(part));
    const needed = neededOf(trials.passFew(unstyled) ? unstyled : edits, trials);
    if (this.considered.has(keyOf(needed))) return;
    const roughly = (some: Edit[]): Fix | undefined =>
      trials.passFew(some) ? { edits: some, cost: costOf(some) } : undefined;
    const rough = simplified({ edits: needed, cost: costOf(needed) }, choices.edits, roughly);
    const rated = (some: Edit[]): Fix | undefined => fixOf(some, trials);
    const fix =
      rated(rough.edits) ??
      simplified(
        rated(needed) ?? rated(edits) ?? { edits, cost: Number.POSITIVE_INFINITY },
        choices.edits,
        rated,
      );
    if (!Number.isFinite(fix.cost)) return;
    this.considered.add(keyOf(needed));
    this.keep(fix);
  }

  private isNew(edits: Edit[]): boolean {
    const key = keyOf(edits);
    return !this.seen.has(key) && !!this.seen.add(key);
  }

  private startAt(edits: Edit[], isStyle: boolean): Attempt {
    return this.attemptOf(edits, this.trials.scores(edits), 0, { followed: 0, isStyle });
  }

  private attemptOf(
    edits: Edit[],
    scores: number[],
    depth: number,
    start: Attempt['start'],
  ): Attempt {
    const isPass = scores.every((score) => score >= PASS);
    if (isPass) this.consider(edits);
    return { edits, score: mean(scores), isPass, depth, start };
  }

  /** The best attempts that have one edit more or less. */
  private followUp({ edits, depth, start }: Attempt): Attempt[] {
    const { trials } = this;
    start.followed++;
    const old = trials.scores(edits);
    const few = trials.few.slice();
    const isTrusted = start.isStyle && start.followed <= STEPS_IN_STYLE;
    const isOpen = (each: Edit): boolean =>
      !edits.includes(each) &&
      !(isTrusted && this.choices.styled.has(each.part) && !each.isEvident);
    const steps = [...edits, ...this.choices.edits.filter(isOpen)];
    const hitsOfSteps = steps.map(hitsOf);
    const { best } = this;
    const failing = [...old.keys()].filter((nth) => (old[nth] as number) < PASS);
    const children = new Map<string, Attempt>();
    for (const [place, edit] of steps.entries()) {
      // The cheapest edits come first.
      if (this.best !== best || (best && edit.cost > DEAREST_SECOND_LOOK && place >= edits.length))
        break;
      const hits = hitsOfSteps[place] as number;
      const isHit = (nth: number): boolean => (hits & (few[nth]?.bit ?? 0)) !== 0;
      const reached = failing.filter(isHit);
      if (reached.length === 0) continue;
      const changed = place < edits.length ? edits.toSpliced(place, 1) : withEdit(edits, edit);
      trials.load(changed);
      const scores = old.slice();
      const rescore = (nth: number): number => {
        scores[nth] = trials.score(few[nth] as (typeof few)[0]);
        return (scores[nth] as number) - (old[nth] as number);
      };
      const stride = Math.ceil(reached.length / (GATES + start.followed - 1));
      const helps = reached.some((nth, rank) => rank % stride === 0 && rescore(nth) > LEAST_GAIN);
      if (!helps || !this.isNew(changed)) continue;
      let gain = 0;
      for (const nth of old.keys()) if (isHit(nth) && gain > -MOST_LOSS) gain += rescore(nth);
      // Edits that change every score alike are as good as one another, and the cheapest came first.
      const key = `${scores}`;
      const isPass = scores.every((score) => score >= PASS);
      if (gain > -MOST_LOSS && (isPass || !children.has(key)))
        children.set(key, this.attemptOf(changed, scores, depth + 1, start));
    }
    return [...children.values()].sort((a, b) => b.score - a.score).slice(0, CHILDREN);
  }
}
