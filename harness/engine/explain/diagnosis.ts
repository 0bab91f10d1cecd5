import type { Judged, JudgedSearch } from '../judge/judge-search.js';
import type { Cause, NoteCode } from '../results/cause.js';
import type { FailCode, Place } from '../results/result.js';
import { describeCall, describeExpected } from '../searches/describe.js';
import { EXHAUSTIVE_LENGTH } from '../searches/exhaustive.js';
import { sizeOf } from '../searches/need.js';
import { count, enough } from '../text/words.js';
import { isRecursing, placeIn } from '../trace.js';
import { describeEnding } from './describe-ending.js';

/** The words of a finding. Its place is where the fault showed. */
export interface Explanation extends Place {
  cause: Cause;
  message: string;
  hint: string;
  detail?: string;
  /** `line` when that line was seen to do what the message says. `function` when it is about the whole. */
  names?: 'line' | 'function';
}

/** One cause, found by looking at a whole grading. */
export interface Diagnosis {
  code: FailCode | NoteCode;
  /** Whether a search would serve as an example of it. */
  isShownBy(judged: Judged): boolean;
  /** The words, given the example replayed with its stacks. */
  explain(replay: Judged): Explanation;
}

/** How the printed call would go otherwise if the student made it outside the grader. */
export function caveatOf({ search, trace }: Judged): string {
  const asked = trace.reads.find(({ index }) => Math.abs(index % 1) > 0);
  if (asked && search.query?.array.kind === 'answers')
    return ` It asked about ${asked.index}, and the grader's function answers only for whole numbers.`;
  // On a long array, a recursion that is only deep may fit into a real stack.
  const overflows = isRecursing(trace.ending) && sizeOf(search) <= EXHAUSTIVE_LENGTH;
  return overflows ? ' Outside the grader, it overflows the stack.' : '';
}

export function answerSentence(judged: Judged): string {
  const { search, trace } = judged;
  return `${describeCall(search)} should ${describeExpected(search)}, but it ${describeEnding(trace.ending, search)}.${caveatOf(judged)}`;
}

export function probesSentence({ search, trace, watched }: JudgedSearch): string {
  const { probes, optimal, offence } = watched;
  const made = count(probes.length, 'probe');
  const took = trace.ending.kind === 'cut-off' ? `was stopped after ${made}` : `took ${made}`;
  if (offence?.kind === 'forbidden')
    return `${describeCall(search)} read index ${offence.index}, outside its range.`;
  if (offence?.kind !== 'off-centre' || probes.length > optimal)
    return `${describeCall(search)} ${took}; ${enough(optimal)}.`;
  const { index, lo, hi } = offence;
  const { start } = watched.query;
  const proper =
    start !== undefined && offence === probes[0]
      ? `it should start at ${start}`
      : `the middle of ${lo}..${hi} is ${Math.floor((lo + hi) / 2)}`;
  const probed = watched.kind.watches === 'predicate' ? 'asked about' : 'probed index';
  return `${describeCall(search)} ${probed} ${index}, but ${proper}.`;
}

function placeOfLastRead({ trace }: Judged): Place {
  return placeIn(trace.reads.findLast(({ frames }) => frames)?.frames);
}

/** Where the call threw or was halted; else where it last read. */
export function placeOfEnding(judged: Judged): Place {
  const { ending } = judged.trace;
  const thrownAt = 'frames' in ending ? placeIn(ending.frames) : {};
  return thrownAt.line === undefined ? placeOfLastRead(judged) : thrownAt;
}

/** The value that `of` gives most often; the earliest among equals. */
export function commonest<T, V>(items: readonly T[], of: (item: T) => V): V | undefined {
  const tally = new Map<V, number>();
  for (const value of items.map(of)) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function shareOf<T>(items: readonly T[], holds: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(holds).length / items.length;
}
