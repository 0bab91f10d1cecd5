import { randomUUID } from 'node:crypto';
import { shrink } from '../../engine/explain/shrink.js';
import type { SearchContract } from '../../engine/searches/make-search.js';
import type { Plan } from '../../engine/searches/plan.js';
import type { Search } from '../../engine/searches/search.js';
import type { CanonicalCase } from '../../engine/spec/canonical-data.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { fingerprint } from '../../engine/spec/value.js';
import { rightAnswer } from '../../load/track/right-answer.js';
import { type Candidate, candidatesLike, smallCandidates } from './candidates.js';
import { type Offer, setCover } from './set-cover.js';
import { failuresAmong, isCaughtBy } from './try-searches.js';
import type { Uncaught } from './uncaught-solutions.js';

/** What a case costs to read beyond its array, in elements. */
const BASE_CASE_COST = 16;

/** How often a stateful solution's catch may fail to reproduce before the solution is dropped. */
const MAX_RETRIES = 20;

export interface Proposal {
  canonical: CanonicalCase;
  search: Search;
  catches: Uncaught[];
}

type Searched = Exercise & SearchContract;

/** A small set of small cases that catches as many of the uncaught solutions as small cases can. */
export async function propose(
  exercise: Searched,
  plan: Plan,
  uncaughtSolutions: Uncaught[],
): Promise<Proposal[]> {
  if (uncaughtSolutions.length === 0) return [];
  const picked = await confirmedCover(
    exercise,
    plan,
    await offersFor(exercise, plan, uncaughtSolutions),
  );
  return picked.map(({ choice: { input, search, description }, covers }) => ({
    canonical: {
      uuid: randomUUID(),
      description,
      property: search.name,
      input,
      expected: rightAnswer(exercise, input),
    },
    search,
    catches: uncaughtSolutions.filter((missed) => covers.has(missed)),
  }));
}

export function uncaught(uncaughtSolutions: Uncaught[], proposals: Proposal[]): Uncaught[] {
  const caught = new Set(proposals.flatMap(({ catches }) => catches));
  return uncaughtSolutions.filter((missed) => !caught.has(missed));
}

async function offersFor(
  exercise: Searched,
  plan: Plan,
  uncaughtSolutions: Uncaught[],
): Promise<Offer<Candidate, Uncaught>[]> {
  const present = new Set(exercise.cases.map(({ input }) => fingerprint(input)));
  const offersOf = async (candidates: Candidate[]): Promise<Offer<Candidate, Uncaught>[]> => {
    const offers = new Map(
      candidates
        .filter(({ input }) => !present.has(fingerprint(input)))
        .map((choice) => [
          choice.search,
          { choice, cost: BASE_CASE_COST + choice.size, covers: new Set<Uncaught>() },
        ]),
    );
    const searches = [...offers.keys()];
    for (const missed of uncaughtSolutions) {
      for (const { search } of await failuresAmong(missed.solution, exercise, searches)) {
        offers.get(search)?.covers.add(missed);
      }
    }
    return [...offers.values()].filter(({ covers }) => covers.size > 0);
  };

  const usual = await offersOf(smallCandidates(exercise, plan.seed));
  const minimised: Candidate[] = [];
  for (const missed of uncaughtSolutions) {
    if (usual.some(({ covers }) => covers.has(missed))) continue;
    minimised.push(...(await shrunk(exercise, plan, missed)));
  }
  return [...usual, ...(await offersOf(minimised))];
}

/** The first of the wider searches that the solution fails, if it can be made small. */
async function shrunk(
  exercise: Searched,
  plan: Plan,
  { solution }: Uncaught,
): Promise<Candidate[]> {
  const [failed] = await failuresAmong(solution, exercise, plan.wider);
  if (!failed) return [];
  // Each attempt at shrinking would run out of time or memory again.
  const { ending } = failed.trace;
  const isCostly = ending.kind === 'halted' && ending.reason !== 'stalled';
  if (isCostly) return candidatesLike(exercise, failed.search);
  const smallest = await shrink(exercise, failed.search, (search) =>
    isCaughtBy(solution, exercise, [search]),
  );
  return candidatesLike(exercise, smallest);
}

/**
 * A solution that keeps state between calls can fail a candidate only because of those before it.
 * So each catch is tried again as the suite would run it, and the cover is recomputed without one that fails.
 */
async function confirmedCover(
  exercise: Searched,
  plan: Plan,
  offers: Offer<Candidate, Uncaught>[],
): Promise<Offer<Candidate, Uncaught>[]> {
  const retries = new Map<Uncaught, number>();
  for (;;) {
    const picked = setCover(offers).sort((a, b) => a.cost - b.cost);
    const searches = [...plan.canonical, ...picked.map(({ choice }) => choice.search)];
    let isConfirmed = true;
    for (const missed of new Set(picked.flatMap(({ covers }) => [...covers]))) {
      if (await isCaughtBy(missed.solution, exercise, searches)) continue;
      isConfirmed = false;
      const tries = (retries.get(missed) ?? 0) + 1;
      retries.set(missed, tries);
      for (const { covers } of tries < MAX_RETRIES ? picked : offers) covers.delete(missed);
    }
    if (isConfirmed) return picked;
  }
}
