import { sizeOf } from './need.js';
import type { Plan } from './plan.js';
import type { Search } from './search.js';

/** Long enough to tell a scan from a search. */
const OPENING_LENGTH = 12;
/** A scan of an array up to this long is not cut off, so its answer is still worth having. */
const FINISHED_LENGTH = 48;
const ONE_IN = 24;

interface Phases {
  opening: Search[];
  rest: Search[];
  /** Replaces `rest` for a solution that has already failed by scanning. */
  few: Search[];
  /** Replaces `rest` for one that often answers wrongly. Its mark for halving needs every long search. */
  long: Search[];
}

const known = new WeakMap<Plan, Phases>();

/** Both ends of each length, which are a scan's best and worst, and some of all the others. */
function isRepresentative(search: Search, nth: number, all: Search[]): boolean {
  if (search.stage === 'exhaustive')
    return nth % ONE_IN === 0 || all[nth - 2]?.query?.array !== all[nth + 2]?.query?.array;
  return search.stage === 'adversary' || sizeOf(search) <= FINISHED_LENGTH || nth % ONE_IN === 0;
}

/** A plan's wider searches, in the order in which they are made. */
export function phasesOf(plan: Plan): Phases {
  const { wider } = plan;
  const found = known.get(plan);
  if (found) return found;
  const cut = wider.findIndex((search) => sizeOf(search) > OPENING_LENGTH);
  const rest = cut < 0 ? [] : wider.slice(cut);
  const phases = {
    opening: cut < 0 ? wider : wider.slice(0, cut),
    rest,
    few: rest.filter(isRepresentative),
    long: rest.filter(
      (each, nth) => each.stage !== 'exhaustive' || isRepresentative(each, nth, rest),
    ),
  };
  known.set(plan, phases);
  return phases;
}
