import { type Call, type CallHistory, stackOf } from './call-history.js';
import { FIRST_ELEMENT, type Glimpse } from './events.js';

/** A thing drives a search when it recurs in this many steps. A wrapper happens only once. */
const SEVERAL = 3;
/** Shorter distances are often powers of two by chance. */
const TELLING_DISTANCE = 5;
/** A smaller number that lies beside a probed index may be a mere count of the steps. */
const LONGEST_COUNT = 20;

function isSeveral(values: unknown[]): boolean {
  return new Set(values).size >= SEVERAL;
}

function inSeveralSteps(calls: Call[]): boolean {
  return isSeveral(calls.map(({ began }) => began));
}

/** Whether a sequence depends on the target, as bounds do and counters do not. */
function steers(sequences: unknown[][]): boolean {
  const [first = []] = sequences.toSorted((a, b) => b.length - a.length);
  return sequences.some((other) => other.some((value, nth) => value !== first[nth]));
}

function indicesIn({ parts }: Glimpse): number[] {
  return parts.filter((part): part is number => typeof part === 'number' && part < FIRST_ELEMENT);
}

/** From each probe to the next, leaving out peeks at the ends of the array. */
function distancesOf({ steps }: CallHistory, length: number): number[] {
  const indices = steps.map(({ index }) => index).filter((i) => i > 0 && i < length - 1);
  return indices
    .slice(1)
    .map((index, nth) => index - (indices[nth] as number))
    .filter((distance) => Math.abs(distance) >= TELLING_DISTANCE);
}

/** It moves by powers of two, or repeats a stride until that overshoots. Halving does neither. */
export function takesStrides(histories: CallHistory[], length: number): boolean {
  const runs = histories.map((history) => distancesOf(history, length));
  const all = runs.flat();
  const powers = all.filter((distance) => Number.isInteger(Math.log2(Math.abs(distance))));
  const repeats = runs.flatMap((run) => run.filter((distance, nth) => distance === run[nth - 1]));
  return (isSeveral(powers) && powers.length >= 0.7 * all.length) || isSeveral(repeats);
}

/** A generator pauses between steps, and either makes them or yields what they depend on. */
export function yieldsBetweenSteps(histories: CallHistory[]): boolean {
  const generatorsIn = ({ calls }: CallHistory): Call[] =>
    calls.filter(({ yields }) => yields.length > 0);
  const yieldsIn = (history: CallHistory): Call['yields'] =>
    generatorsIn(history).flatMap(({ yields }) => yields);
  const pauses = (history: CallHistory): boolean =>
    isSeveral(yieldsIn(history).map(({ steps }) => steps)) &&
    generatorsIn(history).some(({ began, ended = Infinity }) => ended - began >= SEVERAL);
  const compares = ({ steps }: CallHistory): boolean =>
    steps.some(({ call }) => stackOf(call).some(({ yields }) => yields.length > 0));
  const yielded = histories.map((history) =>
    yieldsIn(history).map(({ value }) => `${value.parts}`),
  );
  return histories.some(pauses) && (histories.some(compares) || steers(yielded));
}

function isMethod({ self, callee }: Call): boolean {
  return self !== undefined || (callee?.functions.length ?? 0) > 1;
}

/** Calls of what an earlier such call left behind, in a chain that runs from step to step. */
function relayed({ calls }: CallHistory, mayNest: boolean): Call[] {
  const hops = new Map<Call, number>();
  for (const call of calls) {
    const link = stackOf(call.leftBy).find(({ leftBy }) => leftBy);
    if (link && (mayNest || !stackOf(call).includes(link)))
      hops.set(call, (hops.get(link) ?? 0) + (link.began < call.began ? 1 : 0));
  }
  return calls.filter((call) => (hops.get(call) ?? 0) >= SEVERAL - 1);
}

/** The object, or the closure that has outlived its maker, in which a call moved a bound. */
function narrowedBy({ stores, self, leftBy, callee }: Call): unknown {
  const moves = stores.filter(({ value, probed }) =>
    indicesIn(value).some((index) => Math.abs(index - probed) <= 2 && index > LONGEST_COUNT),
  );
  if (moves.length === 0) return undefined;
  if (moves.some(({ into }) => into === 'field')) return self;
  const isHeld = callee && !callee.functions.includes(callee.id as number);
  return leftBy ?? (isHeld ? callee.id : undefined);
}

/** Step by step, methods move their object's bounds, or hand over to a narrower object. */
export function narrowsAnObject(history: CallHistory): boolean {
  const movers = history.calls.filter((call) => narrowedBy(call) !== undefined);
  const ownerKeepsOn = (mover: Call): boolean =>
    inSeveralSteps(movers.filter((other) => narrowedBy(other) === narrowedBy(mover)));
  const isHandedOver = ({ self, caller }: Call): boolean =>
    self !== undefined && stackOf(caller).some((outer) => (outer.self ?? self) !== self);
  const methods = [
    ...relayed(history, true).filter(isMethod),
    ...history.calls.filter(isHandedOver),
  ];
  return (
    movers.some(ownerKeepsOn) ||
    (inSeveralSteps(methods) && isSeveral(methods.map(({ self, callee }) => self ?? callee?.id)))
  );
}

/** What comes next is a function: one that is passed down, or returned to a trampoline. */
export function passesContinuations(history: CallHistory): boolean {
  const { calls, steps } = history;
  const passed = calls.filter(({ passedTo }) => passedTo);
  const sitesInUse = new Set(calls.filter((c) => c.began < steps.length).map(({ site }) => site));
  const takesTheAnswer = ({ site, nesting }: Call): boolean =>
    !sitesInUse.has(site) && nesting >= SEVERAL;
  const carriesOn = passed.filter(({ began, ended = steps.length }) => ended - began > 1);
  // A curried recursion also calls what it returned, but from within the step before.
  const bounces = relayed(history, false);
  return (
    (recurses(history) && passed.some(takesTheAnswer)) ||
    (inSeveralSteps(carriesOn) && isSeveral(carriesOn.map(({ callee }) => callee?.id))) ||
    inSeveralSteps(bounces)
  );
}

/** Its elements come from ever shorter arrays. */
export function readsSlices({ lengths }: CallHistory): boolean {
  let shortest = Infinity;
  const shrinkings = lengths.filter((length) => {
    const isShorter = length < shortest;
    shortest = Math.min(shortest, length);
    return isShorter;
  });
  return shrinkings.length > SEVERAL;
}

/** Later steps are made deeper in the stack. */
export function recurses({ steps }: CallHistory): boolean {
  return isSeveral(steps.map(({ call }) => call?.nesting));
}

/** A function that was handed to another is called with what it last returned. */
export function foldsAState(histories: CallHistory[]): boolean {
  const threadedIn = ({ calls }: CallHistory): Call[] => {
    const latest = new Map<number, Call>();
    return calls.filter((call) => {
      const previous = latest.get(call.site);
      latest.set(call.site, call);
      const state = previous?.returned ? indicesIn(previous.returned) : [];
      const given = call.args.flatMap(indicesIn);
      const carried = state.filter((index) => given.includes(index));
      const isHandedIn = call.passedTo !== undefined || call.turns === previous?.turns;
      return isHandedIn && carried.length >= Math.max(1, Math.min(2, state.length));
    });
  };
  const threaded = histories.map((history) => {
    const stepping = new Set(history.steps.flatMap(({ call }) => stackOf(call)));
    return threadedIn(history).filter((call) => stepping.has(call));
  });
  const states = threaded.map((calls) => calls.map(({ args }) => `${args.flatMap(indicesIn)}`));
  return threaded.some(inSeveralSteps) && steers(states);
}

/** A loop makes the steps, or a built-in does by calling back. */
export function iterates({ steps, turns, calls }: CallHistory): boolean {
  const callsBack = inSeveralSteps(calls.filter(({ callee }) => !callee));
  return steps.length > 0 && (turns > 1 || callsBack);
}
