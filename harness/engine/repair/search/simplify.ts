// Takes back every edit of a fix that is not needed, so that no correct line is blamed.
import { conflict, type Edit } from '../edits/edit.js';
import { holds } from '../parts/nodes.js';
import type { Trials } from './trials.js';

/** Each further part that is blamed counts against a fix, beyond what its edits cost. */
const COST_OF_A_PART = 0.4;
const MOST_EDITS_TO_MERGE = 5;

export interface Fix {
  edits: Edit[];
  cost: number;
}

function costOf(edits: Edit[]): number {
  const parts = new Set(edits.map(({ part }) => part)).size;
  return edits.reduce((sum, { cost }) => sum + cost, COST_OF_A_PART * parts);
}

export function withEdit(edits: Edit[], added: Edit): Edit[] {
  return [...edits.filter((each) => !conflict(each, added)), added];
}

export function fixOf(edits: Edit[], trials: Trials): Fix | undefined {
  const penalty = trials.penaltyOf(edits);
  return penalty === undefined ? undefined : { edits, cost: costOf(edits) + penalty };
}

/** Fixes that are a step simpler, if they pass. `isThorough` also puts any one edit in the place of two. */
function* simpler(edits: Edit[], all: Edit[], isThorough: boolean): Generator<Edit[]> {
  const dearest = edits.toSorted((a, b) => b.cost - a.cost);
  const pairs = dearest.flatMap((a, nth) => dearest.slice(nth + 1).map((b) => [a, b]));
  const singles = dearest.map((each) => [each]);
  const without = (some: Edit[]): Edit[] => edits.filter((each) => !some.includes(each));
  for (const some of [...singles, ...pairs]) yield without(some);
  const merges = isThorough && edits.length <= MOST_EDITS_TO_MERGE;
  for (const some of [...singles, ...pairs]) {
    const [rest, saved] = [without(some), costOf(some)];
    const isNear = ({ part }: Edit): boolean =>
      some.some((each) => holds(each.part, part) || holds(part, each.part));
    for (const other of all) {
      if (other.cost + COST_OF_A_PART >= saved + (merges ? 0.3 : 0)) break;
      if (!edits.includes(other) && (merges || isNear(other))) yield withEdit(rest, other);
    }
  }
}

/** An edit in a statement that the search does not need at all has only made that statement idle. */
export function withIdleDeleted(fix: Fix, all: Edit[], trials: Trials): Fix {
  for (const deletion of all.filter(({ isDeletion }) => isDeletion)) {
    const rest = fix.edits.filter(({ part }) => !holds(deletion.part, part));
    const shorter =
      rest.length < fix.edits.length &&
      !fix.edits.includes(deletion) &&
      fixOf([...rest, deletion], trials);
    if (shorter) return withIdleDeleted(shorter, all, trials);
  }
  return fix;
}

/** Undefined unless these edits, or fewer, make an acceptable fix. */
export function simplified(
  edits: Edit[],
  all: Edit[],
  trials: Trials,
  isThorough: boolean,
): Fix | undefined {
  // Most edits of a style are plainly not needed, which the small sample is enough to show.
  let few = edits;
  for (const edit of edits.toSorted((a, b) => b.cost - a.cost)) {
    const rest = few.filter((each) => each !== edit);
    if (trials.passFew(rest)) few = rest;
  }
  let best = fixOf(few, trials) ??
    fixOf(edits, trials) ?? { edits, cost: Number.POSITIVE_INFINITY };
  for (let last: Fix | undefined; last !== best; ) {
    last = best;
    for (const attempt of simpler(best.edits, all, isThorough)) {
      const fix = costOf(attempt) < best.cost ? fixOf(attempt, trials) : undefined;
      if (!fix || fix.cost >= best.cost) continue;
      best = fix;
      break;
    }
  }
  return Number.isFinite(best.cost) ? best : undefined;
}
