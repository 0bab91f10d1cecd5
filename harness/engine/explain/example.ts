import type { Judged, Watched } from '../judge/judge-search.js';
import type { JudgedRead } from '../judge/window.js';
import { spellingOf } from '../languages/names.js';
import type { Spelling } from '../languages/spelling.js';
import type { Example, Step } from '../results/result.js';
import { describeCall, describeElement, describeExpected } from '../searches/describe.js';
import type { Search } from '../searches/search.js';
import { type Ending, placeIn, type Trace } from '../trace.js';
import { describeEnding } from './describe-ending.js';
import { isOnlySlow } from './diagnose-halts.js';
import { subjectOf } from './reads/subject.js';

const KEPT_STEPS = 80;
/** A stuck search is as clear after a few rounds as after a thousand. */
const KEPT_REPEATS = 6;

function stepOf(
  { read, index, kind, lo, hi, side }: JudgedRead,
  { query }: Watched,
  spelling: Spelling,
): Step {
  return {
    kind,
    index: Number.isFinite(index) ? index : null,
    value: read.missed ? spelling.value(undefined) : describeElement(query.array, index, spelling),
    lo,
    hi,
    ...(!read.missed && { side: side < 0 ? 'before' : side > 0 ? 'after' : 'match' }),
    ...placeIn(read.frames),
    ...(read.slice && { slice: read.slice }),
    ...(read.output !== undefined && { output: read.output }),
  };
}

function keptReads({ reads, probes }: Watched): JudgedRead[] {
  const lastProbe = reads.indexOf(probes.at(-1) as JudgedRead);
  return reads.slice(0, Math.min(KEPT_STEPS, lastProbe + 1 + KEPT_REPEATS));
}

/** Immediate re-reads are not listed, but the one that a search is stuck on is worth a step. */
function stuckRead({ reads, probes, lo, hi }: Watched, trace: Trace): JudgedRead[] {
  const last = reads.at(-1);
  const isStuck = trace.ending.kind === 'halted' && trace.readCount > 4 * reads.length;
  if (!last || last !== probes.at(-1) || !isStuck) return [];
  return [{ ...last, read: { ...last.read, output: undefined }, kind: 'again', lo, hi }];
}

function searchOf(watched: Watched, trace: Trace, spelling: Spelling): Example['search'] {
  return {
    ...subjectOf(watched, keptReads(watched).length, spelling),
    probes: watched.probes.length,
    optimal: watched.optimal,
    cutOff: trace.ending.kind === 'cut-off',
    steps: [...keptReads(watched), ...stuckRead(watched, trace)].map((read) =>
      stepOf(read, watched, spelling),
    ),
  };
}

/** The search behind each replay, so that it can be made again. Results keep only its text. */
export const searchesBehind = new WeakMap<NonNullable<Example['search']>, Search>();

/** How the call ended that shows a proved fault. */
export const endingsBehind = new WeakMap<Example, Ending>();

/** A replayed call, as results store it. */
export function exampleOf(judged: Judged): Example {
  const { search, trace, watched } = judged;
  const unshown = trace.reads.slice(watched ? keptReads(watched).length : 0);
  const output = [...unshown, trace].map((part) => part.output ?? '').join('');
  const replayed = watched && searchOf(watched, trace, spellingOf(search));
  if (replayed) searchesBehind.set(replayed, search);
  return {
    call: describeCall(search),
    expected: describeExpected(search),
    actual: isOnlySlow(judged) ? 'was stopped' : describeEnding(trace.ending, search),
    ...(output !== '' && { output }),
    ...(replayed && { search: replayed }),
  };
}
