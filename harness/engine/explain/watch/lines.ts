import { allowanceFor } from '../../languages/allowance.js';
import type { Program } from '../../languages/language.js';
import type { Example, Place } from '../../results/result.js';
import { replay } from '../../run-searches.js';
import { MAX_MARKS } from '../../runner.js';
import type { Contract } from '../../spec/definition.js';
import { outputOf, placeIn, type Trace } from '../../trace.js';
import { exampleOf, searchesBehind } from '../example.js';
import { pointersIn } from './pointers.js';
import { allMomentsOf, type Moment } from './variables.js';

const MAX_LINES = 200;
/** Ample for all the marks that a call may record. An endless one shows no more after that. */
const TICKS = 8;

type LineEvent =
  | { kind: 'call' | 'throw' | 'end' }
  | { kind: 'test'; holds: boolean; loops: boolean }
  | { kind: 'set'; name: string; value: string }
  | { kind: 'return'; value?: string };

/** One line of the solution, just after it has run. */
export interface LineStep extends Place {
  events: LineEvent[];
  variables: Record<string, string>;
  /** How many of the example's steps, and of the characters of `output`, have come by now. */
  reads: number;
  printed: number;
}

/** A call, line by line. It is no part of results, which it would make several times larger. */
export interface Lines {
  steps: LineStep[];
  /** The variables that hold places in the array. */
  pointers: string[];
  output: string;
  /** False when the call went on past the last step. */
  isWhole: boolean;
}

function eventsOf({ kind, site, values: [first], variables }: Moment, nth: number): LineEvent[] {
  if (kind === 'enter') return [{ kind: 'call' }];
  if (kind === 'throw') return [{ kind }];
  if (kind === 'return') return [{ kind, ...(typeof first === 'string' && { value: first }) }];
  if (kind === 'test') return [{ kind, holds: first === 'true', loops: site.loops === true }];
  const set = [...variables].filter(([, { setAt }]) => setAt === nth);
  return set.map(([name, { value }]) => ({ kind: 'set', name, value }));
}

function stepsOf(moments: Moment[]): LineStep[] {
  const steps: LineStep[] = [];
  /** The moments of the last step. One that comes round again is another pass over its line. */
  let merged: Moment[] = [];
  for (const [nth, moment] of moments.entries()) {
    const { kind, site, reads, printed = 0 } = moment;
    const last = steps.at(-1);
    if (kind === 'enter' || kind === 'exit') merged = [];
    const isOwnCall = moments[nth + 1]?.kind === 'enter';
    const isIdle = kind === 'hand' ? !isOwnCall && reads === last?.reads : kind === 'exit';
    if (isIdle || kind === 'turn') continue;
    const isSameStep =
      merged[0]?.site.place.line === site.place.line &&
      !merged.some((each) => each.site === site && each.kind === kind);
    const earlier = isSameStep ? (steps.pop()?.events ?? []) : [];
    merged = isSameStep ? [...merged, moment] : [moment];
    const variables = [...moment.variables].map(([name, { value }]) => [name, value]);
    steps.push({
      ...site.place,
      events: [...earlier, ...eventsOf(moment, nth)],
      variables: Object.fromEntries(variables),
      reads,
      printed,
    });
  }
  return steps;
}

/** A crash and a run off the end of the function leave no mark, and are worth a step. */
function withUnmarkedEnd(steps: LineStep[], moments: Moment[], trace: Trace): LineStep[] {
  const last = steps.at(-1);
  if (!last || last.events.some(({ kind }) => kind === 'return' || kind === 'throw')) return steps;
  const { ending, reads } = trace;
  const place = ending.kind === 'threw' ? placeIn(ending.frames) : moments.at(-1)?.site.closing;
  if (place?.line === undefined) return steps;
  const events: LineEvent[] = [{ kind: ending.kind === 'threw' ? 'throw' : 'end' }];
  return [...steps, { ...last, ...place, events, reads: reads.length }];
}

/** An endless search is as clear after two rounds that change nothing as after a hundred rounds. */
function untilRepeated(steps: LineStep[]): LineStep[] {
  const states = steps.map(({ line, variables }) => JSON.stringify([line, variables]));
  const third = states.findIndex(
    (state, nth) => states.slice(0, nth).filter((other) => other === state).length === 2,
  );
  return third < 0 ? steps : steps.slice(0, third + 1);
}

/** Makes an example's call again in an instrumented copy. Undefined if the copy does otherwise. */
export async function linesOf(
  program: Program,
  contract: Contract,
  seed: number,
  { search: shown, actual }: Example,
): Promise<Lines | undefined> {
  const search = shown && searchesBehind.get(shown);
  if (!search) return undefined;
  const { program: instrumented, sites } = await program.instrumented();
  const sandbox = instrumented.open(contract, seed, {
    ...allowanceFor(contract),
    ticksFor: () => TICKS,
  });
  const copy = await replay(sandbox, contract, search);
  sandbox.close();
  const { marks = [], ending } = copy.trace;
  const again = exampleOf(copy);
  const hasEnded = ending.kind !== 'halted' && ending.kind !== 'cut-off';
  const readsAlike = again.search?.steps.every(
    ({ index }, nth) => nth >= shown.steps.length || index === shown.steps[nth]?.index,
  );
  if (!readsAlike || (hasEnded && again.actual !== actual)) return undefined;

  const moments = allMomentsOf(marks, sites);
  const isMarked = hasEnded && marks.length < MAX_MARKS;
  const all = isMarked
    ? withUnmarkedEnd(stepsOf(moments), moments, copy.trace)
    : untilRepeated(stepsOf(moments));
  const steps = all.slice(0, MAX_LINES).filter(({ reads }) => reads <= shown.steps.length);
  if (steps.length === 0) return undefined;
  return {
    steps,
    pointers: pointersIn(moments, shown),
    output: outputOf(copy.trace),
    isWhole: isMarked && steps.length === all.length,
  };
}
