// The sound styles of bounds, and what each makes of a search's parts.
import { binary, type Node } from '../../languages/syntax.js';
import { half, isLoop, plus } from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { type Setting, use } from '../parts/variables.js';
import type { Bounds, Side, Window } from '../parts/windows.js';
import type { Edits } from './edit.js';

export interface Style {
  /** How far each bound starts from the first and the last candidate. */
  starts: Record<Side, number>;
  /** How far from the midpoint each is moved. */
  moves: Record<Side, number>;
  /** The search goes on while `high - low` is at least this. */
  gap: 0 | 1 | 2;
  roundsUp?: true;
}

export const STYLES: Style[] = [
  { starts: { low: 0, high: 0 }, moves: { low: 1, high: -1 }, gap: 0 },
  { starts: { low: 0, high: 1 }, moves: { low: 1, high: 0 }, gap: 1 },
  { starts: { low: 0, high: 0 }, moves: { low: 1, high: 0 }, gap: 1 },
  { starts: { low: 0, high: 0 }, moves: { low: 0, high: -1 }, gap: 1, roundsUp: true },
  { starts: { low: -1, high: 1 }, moves: { low: 0, high: 0 }, gap: 2 },
];

/** A loop that stops at one candidate finds a match only if that one is looked at afterwards. */
export function suits({ gap, starts }: Style, { region }: Window, outline: Outline): boolean {
  const leavesOne = gap === 1 && starts.high === 0 && isLoop(region) && outline.seeksMatch;
  const meetsTarget = (each: Node): boolean =>
    each.start >= region.end && outline.variables.sortOf(each) === 'target';
  return !leavesOne || outline.code.nodes.some(meetsTarget);
}

export interface Filling {
  window: Window;
  bounds: Bounds;
  style: Style;
  edits: Edits;
  outline: Outline;
}

export function endTest({ bounds, style: { gap } }: Filling, goesOn: boolean): Node {
  const operators = gap === 0 ? ['>', '<='] : ['>=', '<'];
  const low = plus(use(bounds.low), Number(gap === 2));
  return binary(operators[Number(goesOn)] as string, low, use(bounds.high));
}

export function midpoint({ bounds, style }: Filling): Node {
  return half(plus(binary('+', use(bounds.low), use(bounds.high)), Number(!!style.roundsUp)));
}

export function sideOf({ variable }: Setting, { low }: Bounds): Side {
  return variable === low ? 'low' : 'high';
}
