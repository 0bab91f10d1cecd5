// The parts that most searches have: two bounds with their starts and moves, a midpoint, an end test.
import { type Node, within } from '../../languages/syntax.js';
import type { Code } from './code.js';
import {
  bodyOf,
  contains,
  functionAround,
  holds,
  is,
  isComparison,
  isHalving,
  isLoop,
  loopAround,
  statementOf,
} from './nodes.js';
import type { Setting, Variable, Variables } from './variables.js';

export type Side = 'low' | 'high';

export interface Window {
  /** The loop that narrows it, or else the function. */
  region: Node;
  middle: Variable;
  halvings: Setting[];
  /** Absent for a search that slices, or keeps a length in place of a bound. */
  bounds?: Bounds;
}

export interface Bounds extends Record<Side, Variable> {
  starts: Setting[];
  moves: Setting[];
  /** The comparisons of the two, outside a loop's own test. */
  endTests: Node[];
}

const LOW_SLOTS = /^(low|zero|one)$/;
const HIGH_SLOTS = /^(high|past-high|last|length|count)$/;

/** The index of a read, or what a predicate is asked. */
export function placeProbedBy(at: Node, variables: Variables): Node | undefined {
  const sort = variables.sortOf(at.parts[0]);
  const isRead = is(at, 'index') || (is(at, 'call') && (sort === 'predicate' || sort === 'list'));
  return isRead ? at.parts[1] : undefined;
}

function probedBy(at: Node, variables: Variables): Variable[] {
  const place = placeProbedBy(at, variables);
  return place ? within(place).flatMap((each) => variables.of(each) ?? []) : [];
}

/** An assignment on every pass of a loop, of a value that the loop does not change. */
export function isReset(by: Node, variables: Variables): boolean {
  const loop = loopAround(by);
  const changes = (each: Node): boolean =>
    !!variables.of(each)?.settings.some((one) => holds(loop as Node, one.by));
  return (
    !!loop &&
    is(by, 'assign', '') &&
    by.parent?.parent === bodyOf(loop) &&
    !contains(by.parts[1] as Node, changes)
  );
}

function isMove({ by }: Setting, region: Node, variables: Variables): boolean {
  if (is(by, 'call')) return holds(variables.functionOf(by.parts[0]) as Node, by);
  if (isLoop(region))
    return holds(region, by) && loopAround(by) !== undefined && !isReset(by, variables);
  const isDefault = is(by.parent, 'function') || is(by.parent, 'declare');
  return holds(region, by) && !isDefault && by.parent?.parent?.parent !== region;
}

/** Which end a variable starts at. */
function sideOf(variable: Variable, variables: Variables, depth: number = 0): Side | undefined {
  const { slot = '', settings } = variable;
  if (LOW_SLOTS.test(slot)) return 'low';
  if (HIGH_SLOTS.test(slot)) return 'high';
  const sides = settings.flatMap(({ value }): Side[] => {
    if (typeof value.value === 'number' || is(value, 'unary', '-')) return ['low'];
    if (contains(value, (each) => is(each, 'length') || /^(len|size)/.test(each.name)))
      return ['high'];
    const source = within(value).flatMap((each) => variables.of(each) ?? []);
    const [only] = source;
    const isPassedOn = only && only !== variable && depth < 2 && !contains(value, isHalving);
    const side = isPassedOn && only.settings.length < 2 && sideOf(only, variables, depth + 1);
    return side && !only.settings.some((each) => contains(each.value, isHalving)) ? [side] : [];
  });
  return sides[0];
}

function boundsOf(window: Window, variables: Variables): Bounds | undefined {
  const { region, middle, halvings } = window;
  const isMoved = (setting: Setting): boolean =>
    isMove(setting, region, variables) && variables.mentions(setting.value, middle);
  const evidenceFor = (variable: Variable): number =>
    2 * Number(variable.settings.some(isMoved)) +
    2 * Number(halvings.some(({ value }) => variables.mentions(value, variable))) +
    Number(/^(low|zero|high|past-high|last|length)$/.test(variable.slot ?? '')) +
    Number(is(region, 'loop') && variables.mentions(region.parts[1] as Node, variable));
  const pair = variables.all
    .filter((each) => each !== middle && (each.sort ?? 'number') === 'number')
    .filter((each) => (each.settings.length > 0 || each.slot) && evidenceFor(each) > 0)
    .sort((a, b) => evidenceFor(b) - evidenceFor(a))
    .slice(0, 2)
    .sort((a, b) => a.first.start - b.first.start);
  const [a, b] = pair;
  if (!a || !b) return undefined;
  const [first, second] = pair.map((each) => sideOf(each, variables));
  const [low, high] = first !== second && (first === 'high' || second === 'low') ? [b, a] : [a, b];
  const settings = [...low.settings, ...high.settings].filter(
    ({ value, by }) => value.start >= 0 && by !== region.parts[2],
  );
  const isEndTest = (at: Node): boolean =>
    isComparison(at) &&
    pair.every((each) => variables.mentions(at, each)) &&
    !variables.looks(at) &&
    !(is(region, 'loop') && holds(region.parts[1] as Node, at));
  const moves = settings.filter((each) => isMove(each, region, variables));
  return {
    low,
    high,
    moves,
    starts: settings.filter((each) => !moves.includes(each) && !loopAround(each.by)),
    endTests: within(region).filter(isEndTest),
  };
}

export function windowsIn({ nodes }: Code, variables: Variables): Window[] {
  const regionOf = (at: Node): Node | undefined => loopAround(at) ?? functionAround(at);
  const halves = ({ settings }: Variable): boolean =>
    settings.some(({ value }) => contains(value, isHalving));
  const probes = new Map<Node, Variable[]>();
  for (const at of nodes) {
    const region = regionOf(at);
    const halved = variables.of(at);
    const found = [...probedBy(at, variables), ...(halved && halves(halved) ? [halved] : [])];
    if (region && found.length > 0) probes.set(region, [...(probes.get(region) ?? []), ...found]);
  }
  const windows = [...probes].flatMap(([region, probed]): Window[] => {
    const isDerived = ({ settings }: Variable): boolean =>
      settings.length > 0 &&
      settings.every(({ value }) => !is(value, 'literal') && !is(value, 'update'));
    const read = within(region).flatMap((each) => probedBy(each, variables));
    const own = variables.all.filter(({ settings }) =>
      settings.some(({ by }) => holds(region, by)),
    );
    const middle =
      [...read.filter((each) => own.includes(each)), ...read, ...probed].find(halves) ??
      [...probed, ...(isLoop(region) ? own : [])].find(isDerived);
    const isHere = ({ by }: Setting): boolean =>
      !is(by, 'call') && (holds(region, by) || !loopAround(by));
    // One that a branch takes from a single variable is a move, or was meant as one.
    const isWorkedOut = ({ value, by }: Setting): boolean =>
      contains(value, isHalving) ||
      !(is(value, 'name') || is(statementOf(by).parent?.parent, 'if')) ||
      !middle?.settings.some((each) => contains(each.value, isHalving));
    const halvings = (middle?.settings ?? []).filter(
      (each) =>
        isHere(each) &&
        isWorkedOut(each) &&
        !is(each.value, 'literal') &&
        !variables.mentions(each.value, middle),
    );
    if (!middle || halvings.length === 0) return [];
    const window = { region, middle, halvings };
    return [{ ...window, bounds: boundsOf(window, variables) }];
  });
  const isOutsideOf = (outer: Window, inner: Window): boolean =>
    outer !== inner && outer.middle === inner.middle && holds(outer.region, inner.region);
  return windows.filter((window) => !windows.some((other) => isOutsideOf(window, other)));
}
