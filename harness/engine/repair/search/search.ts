// Looks for the cheapest set of edits that passes the sample.
import type { Choices } from '../edits/all-edits.js';
import { type Edit, keyOf } from '../edits/edit.js';
import { type Fix, fixOf, simplified, withEdit, withIdleDeleted } from './simplify.js';
import { PASS, type Trials } from './trials.js';

/** Nothing with two edits is this cheap. */
const PLAINLY_ONE_SLIP = 2.6;
/** The failing searches on which an edit must help before it is scored on all. They grow as a start drags on. */
const GATES = 3;
const CHILDREN = 10;
/** How many more attempts are followed up for a shorter fix than the first that passes. */
const SECOND_LOOKS = 3;
/** How much each attempt that was followed up counts against the others from the same start. */
const PATIENCE = 0.02;
const LEAST_GAIN = 0.004;
/** An edit that loses this much over the sample is not scored to the end. */
const MOST_LOSS = 1.2;
const DEAREST_SECOND_LOOK = 1.9;

interface Attempt {
  edits: Edit[];
  score: number;
  isPass: boolean;
  /** How many edits were added to its start. */
  depth: number;
  start: { followed: number };
}

function mean(scores: number[]): number {
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

function promiseOf({ edits, score, depth, start }: Attempt): number {
  return score - 0.012 * depth - 0.001 * edits.length - PATIENCE * start.followed;
}

function hitsOf({ changes }: Edit): number {
  return changes.reduce((hits, { at }) => hits | at.hits | (at.start < 0 ? -1 : 0), 0);
}

export class Search {
  private best: Fix | undefined;
  private readonly seen = new Set<string>();

  /** `isRefused` is for fixes that a real grading has turned down. */
  constructor(
    private readonly trials: Trials,
    private readonly choices: Choices,
    private readonly isRefused: (edits: Edit[]) => boolean,
  ) {}

  /** It gives up when the interpreter has done `mostWork`. */
  find(mostWork: number): Fix | undefined {
    const fix = this.cheapest(mostWork);
    return fix && withIdleDeleted(fix, this.choices.edits, this.trials);
  }

  private cheapest(mostWork: number): Fix | undefined {
    const { trials, choices } = this;
    this.findOneSlip();
    if (mostWork === 0 || (this.best && this.best.cost < PLAINLY_ONE_SLIP)) return this.best;
    const open = choices.starts
      .filter((edits) => this.isNew(edits))
      .map((edits) => this.attemptOf(edits, trials.scores(edits), 0, { followed: 0 }));
    const followBest = (among: Attempt[]): void => {
      const next = among.reduce((a, b) => (promiseOf(b) > promiseOf(a) ? b : a));
      open.splice(open.indexOf(next), 1, ...this.followUp(next));
    };
    while (!this.best && open.length > 0 && trials.work < mostWork) followBest(open);
    if (!this.best) return undefined;
    for (let round = 0; round < SECOND_LOOKS; round++) {
      const shorter = open.filter(
        ({ edits }) => edits.length + 1 < (this.best as Fix).edits.length,
      );
      if (shorter.length > 0 && this.best.edits.length > 2) followBest(shorter);
    }
    this.restyle(this.best);
    this.keep(simplified(this.best.edits, choices.edits, trials, true));
    return this.best;
  }

  /** The edits that are no matter of style may do with fewer others in a style nearer the student's. */
  private restyle({ edits }: Fix): void {
    const { starts, styled } = this.choices;
    const others = edits.filter(({ part }) => !styled.has(part));
    const wholes = new Map(
      starts.map((start) => others.reduce(withEdit, start)).map((each) => [keyOf(each), each]),
    );
    const attempts = [...wholes.values()]
      .map((whole) => this.attemptOf(whole, this.trials.scores(whole), 0, { followed: 0 }))
      .filter(({ isPass }) => !isPass)
      .sort((a, b) => a.edits.length - b.edits.length || b.score - a.score);
    for (const attempt of attempts.slice(0, edits.length))
      if ((this.best as Fix).edits.length > Math.max(2, attempt.edits.length - 1))
        this.followUp(attempt);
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

  private keep(fix: Fix | undefined): void {
    if (!fix || fix.cost >= (this.best?.cost ?? Number.POSITIVE_INFINITY)) return;
    // A fix that changes several sound parts is a rewriting, and would blame correct lines.
    const { sound } = this.choices;
    const parts = new Set(
      fix.edits.flatMap(({ part, isEvident }) => (sound.has(part) && !isEvident ? part : [])),
    );
    if (parts.size < 2 && !this.isRefused(fix.edits)) this.best = fix;
  }

  private consider(edits: Edit[]): void {
    this.keep(simplified(edits, this.choices.edits, this.trials, false));
  }

  private isNew(edits: Edit[]): boolean {
    const key = keyOf(edits);
    return !this.seen.has(key) && !!this.seen.add(key);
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
    const steps = [...edits, ...this.choices.edits.filter((each) => !edits.includes(each))];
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
