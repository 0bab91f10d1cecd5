// Takes back every edit of a fix that is not needed, so that no correct line is blamed.
import { conflict, type Edit } from '../edits/edit.js';
import { holds } from '../parts/nodes.js';
import type { Trials } from './trials.js';

/** Each further part that is blamed counts against a fix, beyond what its edits cost. */
const COST_OF_A_PART = 0.4;

export interface Fix {
  edits: Edit[];
  cost: number;
}

export function costOf(edits: Edit[]): number {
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

/** Each alone, and then each pair, the dearest first. */
export function groupsOf(edits: Edit[]): Edit[][] {
  const dearest = edits.toSorted((a, b) => b.cost - a.cost);
  const pairs = dearest.flatMap((a, nth) => dearest.slice(nth + 1).map((b) => [a, b]));
  return [...dearest.map((each) => [each]), ...pairs];
}

/** Without one or two of the edits, or with a cheaper one of the same part in their place. */
function* simpler({ edits, cost }: Fix, all: Edit[]): Generator<Edit[]> {
  const groups = groupsOf(edits);
  // An edit that is no cheaper may still do without what this fix is penalised for.
  const penalty = Number.isFinite(cost) ? cost - costOf(edits) : 0;
  const without = (some: Edit[]): Edit[] => edits.filter((each) => !some.includes(each));
  for (const some of groups) yield without(some);
  for (const some of groups) {
    const [rest, saved] = [without(some), costOf(some) + penalty];
    for (const other of all) {
      if (other.cost + COST_OF_A_PART >= saved) break;
      const isNear = some.some(({ part }) => holds(part, other.part) || holds(other.part, part));
      if (isNear && !edits.includes(other)) yield withEdit(rest, other);
    }
  }
}

/** The cheapest that can be reached a step at a time. `rated` gives nothing for edits that fail. */
export function simplified(fix: Fix, all: Edit[], rated: (edits: Edit[]) => Fix | undefined): Fix {
  for (const attempt of simpler(fix, all)) {
    const better = costOf(attempt) < fix.cost ? rated(attempt) : undefined;
    if (better && better.cost < fix.cost) return simplified(better, all, rated);
  }
  return fix;
}

/** Most edits of a style are plainly not needed, which the small sample is enough to show. */
export function neededOf(edits: Edit[], trials: Trials): Edit[] {
  let needed = edits;
  for (const edit of edits.toSorted((a, b) => b.cost - a.cost)) {
    const rest = needed.filter((each) => each !== edit);
    if (trials.passFew(rest)) needed = rest;
  }
  return needed;
}

/** An edit in a statement that the search does not need at all has only made that statement idle. */
export function withIdleDeleted(fix: Fix, all: Edit[], trials: Trials): Fix {
  for (const deletion of all.filter(
    ({ isDeletion, mistake }) => isDeletion || mistake === 'shortcut',
  )) {
    const rest = fix.edits.filter(({ part }) => !holds(deletion.part, part));
    const shorter =
      rest.length < fix.edits.length &&
      !fix.edits.includes(deletion) &&
      fixOf([...rest, deletion], trials);
    // A special case may be worth keeping once it is mended.
    if (shorter && (deletion.isDeletion || shorter.cost < fix.cost))
      return withIdleDeleted(shorter, all, trials);
  }
  return fix;
}
