import { passes } from '../../judge/judge-search.js';
import { passesAll } from '../../judge/verdict.js';
import type { Program } from '../../languages/language.js';
import type { Plan } from '../../searches/plan.js';
import type { Search } from '../../searches/search.js';
import { changesFor } from '../changes/all-changes.js';
import { type Attempt, extended, sourcesOf } from './attempt.js';
import { type Lead, leadsOf } from './leads.js';
import { regrade } from './regrade.js';
import { openRound, type Round } from './round.js';
import { Survivors } from './survivors.js';
import { Tries } from './tries.js';

/** A round tries every change of one draft. */
const MOST_ROUNDS = 7;
const MOST_TRIES = 20_000;
const MOST_REGRADINGS = 6;
/** How many leads are gone on from after no step, one step and two. So a repair has at most four. */
const BREADTH = [3, 2, 1];

interface Subject {
  program: Program;
  plan: Plan;
  symptoms: string[];
  /** Grows with each search that a change failed only in the whole grading. */
  sample: Search[];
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
    if (++this.rounds > MOST_ROUNDS || this.tries > MOST_TRIES) return undefined;
    const { program, plan, symptoms, sample } = this.subject;
    const sources = sourcesOf(attempt);
    const changes = changesFor(sources, { contract: plan.exercise, symptoms });
    if (changes.length === 0) return undefined;

    const breadth = BREADTH[attempt.steps.length] ?? 0;
    const tries = await Tries.open(program, plan, sources, changes);
    let leads: Lead[] = [];
    try {
      const round = await openRound(tries, changes, sample);
      const repaired = await this.confirmed(attempt, round);
      if (repaired) return repaired;
      if (breadth > 0) leads = await leadsOf(attempt, round, breadth);
    } finally {
      this.tries += tries.made;
      tries.close();
    }
    if (attempt.steps.length === 0) this.leads = leads;
    for (const lead of leads) {
      const repaired = await this.from(lead.attempt);
      if (repaired) return repaired;
    }
    return undefined;
  }

  /** Regrades the changes that pass the sample, the best first. */
  private async confirmed(attempt: Attempt, round: Round): Promise<Attempt | undefined> {
    const { program, plan, sample } = this.subject;
    const survivors = await Survivors.of(round);
    for (const change of survivors.ranked(plan.exercise)) {
      if (!survivors.has(change)) continue;
      if (++this.regradings > MOST_REGRADINGS) break;
      const next = extended(attempt, change);
      const all = await regrade(program, plan, sourcesOf(next), (judged) => !passes(judged));
      if (all && passesAll(plan.exercise, all)) return next;
      const failed = all?.find((judged) => !passes(judged))?.search;
      if (!failed) continue;
      sample.push(failed);
      await survivors.sift([failed]);
    }
    return undefined;
  }
}
