import type { WireMark } from './languages/javascript/probe/protocol.js';
import type { Place } from './results/result.js';
import type { Value } from './spec/value.js';

/** A call on the stack: in the student's source, or, with no place, a built-in. */
export interface Frame extends Place {
  name: string;
}

export interface Read {
  /** In the original array. For a miss, it is the index as the solution gave it. */
  index: number;
  /** There was no element: the index was out of range, fractional or not a number. */
  missed: boolean;
  /** Innermost first. Only in a replay. */
  frames?: Frame[];
  /** What was logged since the read before. */
  output?: string;
  /** The slice that it went through. Only in a replay. */
  slice?: { from: number; length: number };
}

/** Something that an instrumented solution told of, after so many of its listed reads. */
export interface Mark {
  kind: WireMark[0];
  site: number;
  values: (string | Record<string, string> | null)[];
  reads: number;
}

export type Ending =
  | { kind: 'returned'; value: Value }
  /** It returned something that no case could expect, such as `undefined` or a promise. */
  | { kind: 'returned-odd'; what: 'error' | 'promise' | 'generator' | 'other'; text: string }
  /** `name` is empty unless an `Error` was thrown. */
  | { kind: 'threw'; name: string; message: string; frames: Frame[] }
  /** It was far past its budget of probes. */
  | { kind: 'cut-off' }
  /** `isLost` when the halt left no record of the call, and cost its engine. `byClock` when no count of steps did. */
  | { kind: 'halted'; reason: Halt; frames: Frame[]; isLost?: true; byClock?: true };

export type Halt =
  /** It kept reading, but nothing new. */
  | 'stalled'
  | 'steps'
  | 'recursion'
  | 'memory'
  | 'time'
  /** No one call was endless, but together they used up the grading's allowance. */
  | 'slow';

/** All that one call did. */
export interface Trace {
  /** Every probe, and the earlier of the other reads. Immediate re-reads are left out. */
  reads: Read[];
  /** Every read, repeats included. */
  readCount: number;
  /** The elements that real slices would have copied. */
  copied: number;
  /** Where it took its first slice. Only in a replay. */
  slicedAt?: Frame[];
  marks?: Mark[];
  /** Whether it used spread or for…of on the array. */
  iterated?: true;
  /** The first change to the caller's array. */
  change?: { operation: string; frames?: Frame[] };
  /** What was logged after the last read. */
  output?: string;
  ending: Ending;
}

export function haltedTrace(reason: Halt, byClock: boolean = reason === 'time'): Trace {
  return {
    reads: [],
    readCount: 0,
    copied: 0,
    ending: { kind: 'halted', reason, frames: [], isLost: true, ...(byClock && { byClock }) },
  };
}

export function outputOf(trace: Trace): string {
  return [...trace.reads, trace].map(({ output = '' }) => output).join('');
}

/** The innermost line of the student's. */
export function placeIn(frames: Frame[] | undefined): Place {
  const frame = frames?.find(({ line }) => line !== undefined);
  return frame ? { file: frame.file, line: frame.line } : {};
}

/** Making the call again would take as long, and tell no more. */
export function isCostly({ ending }: Trace): boolean {
  return ending.kind === 'halted' && ending.reason !== 'stalled' && ending.reason !== 'recursion';
}
