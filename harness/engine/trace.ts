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

/** Something that an instrumented solution did, after so many of its listed reads. */
export interface Mark {
  /** `statement` follows a bare call, and comes just before a jump such as `break`. */
  kind: 'enter' | 'exit' | 'return' | 'throw' | 'set' | 'test' | 'hand' | 'turn' | 'statement';
  site: number;
  /** Scalars as source, and objects by their numbers. For a `test`: `true` or `false`. */
  values: (string | Record<string, string> | null)[];
  reads: number;
  /** How many characters the call had logged by then. */
  printed?: number;
}

export type Ending =
  | { kind: 'returned'; value: Value }
  /** It returned something that no case could expect, such as nothing at all or a promise. */
  | {
      kind: 'returned-odd';
      what: 'nothing' | 'error' | 'promise' | 'generator' | 'other';
      text: string;
    }
  | {
      kind: 'threw';
      /** Empty for a bare value. */
      name: string;
      /** The types that its own derives from, where a contract may ask for one. */
      bases?: string[];
      message: string;
      frames: Frame[];
      /**
       * Present when the language raised it, and the solution did not mean to. That is certain for
       * `runtime`. `other` is told by its type, which a solution could also have chosen.
       */
      accident?: 'unknown-name' | 'runtime' | 'other';
      /** What the solution used that the sandbox lacks, when that was the accident. */
      lacks?: string;
    }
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
  /** Whether it took the array's iterator. */
  iterated?: true;
  /** The first change to the caller's array. */
  change?: { operation: string; frames?: Frame[] };
  /** The first call of a search from the language's own library. */
  delegated?: { name: string; frames?: Frame[] };
  /** What was logged after the last read. */
  output?: string;
  ending: Ending;
}

/** Whether one of the first `count` found an element there. Making a set for each search would cost more. */
export function hasRead(reads: Read[], index: number, count: number = reads.length): boolean {
  for (let nth = 0; nth < count; nth++) {
    const read = reads[nth] as Read;
    if (read.index === index && !read.missed) return true;
  }
  return false;
}

export function isAccident(ending: Ending): boolean {
  return ending.kind === 'threw' && ending.accident !== undefined;
}

/** Whether it threw an error that holds `text`. An error that must be of a `type` may use any letter case. */
export function throwsText(ending: Ending, text: string, type?: string): boolean {
  if (ending.kind !== 'threw' || ending.accident === 'runtime') return false;
  const { name, bases = [], message } = ending;
  if (type === undefined) return message.includes(text);
  return [name, ...bases].includes(type) && message.toLowerCase().includes(text.toLowerCase());
}

export function returnedNothing(ending: Ending): boolean {
  return ending.kind === 'returned-odd' && ending.what === 'nothing';
}

/** It has every field, as the engine is far quicker when all traces have one shape. */
export function blankTrace(ending: Ending): Trace {
  return {
    reads: [],
    readCount: 0,
    copied: 0,
    slicedAt: undefined,
    marks: undefined,
    iterated: undefined,
    change: undefined,
    delegated: undefined,
    output: undefined,
    ending,
  };
}

export function haltedTrace(reason: Halt, byClock: boolean = reason === 'time'): Trace {
  return blankTrace({
    kind: 'halted',
    reason,
    frames: [],
    isLost: true,
    ...(byClock && { byClock }),
  });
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

/** Deeper than any search that halves can go, with a helper or two on each level. */
const RUNAWAY_DEPTH = 120;

export function isRecursing(ending: Ending): boolean {
  return (
    ending.kind === 'halted' &&
    (ending.reason === 'recursion' || ending.frames.length > RUNAWAY_DEPTH)
  );
}
