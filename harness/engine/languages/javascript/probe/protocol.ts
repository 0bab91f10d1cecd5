import type { ArraySource } from '../../../searches/sources/array-source.js';
import type { Mark } from '../../../trace.js';

// What passes between the host and the code beside the solution. Calls go in as JSON. What they
// did comes back as one list of numbers: a read is its index, and anything else is a tag followed
// by one operand. Strings are in a second list, which operands point into.

export enum Tag {
  /** Operand: the index, which has no element. */
  miss = -1,
  /** Operand: text. The stack of the read before it. */
  stack = -2,
  /** Operand: text. */
  log = -3,
  /** Operand: text. The operation that changed the caller's array. */
  change = -4,
  /** Operand: how many elements the call's slices would have copied. */
  copied = -5,
  /** Operand: how many reads the call made, repeats included. */
  reads = -6,
  /** An array's iterator was taken, as spread and for…of do. They leave no frame on the stack. */
  iterated = -12,
  /** Operand: text, holding a `WireMark`. */
  mark = -13,
  /** Operands: where the slice of the read before starts, and its length. */
  sliceFrom = -14,
  sliceLength = -15,
  /** Operand: text. The stack of the call's first slice. */
  slicedAt = -16,
  // Each tag below ends a call.
  returnedNumber = -7,
  /** Operand: text, holding an `Encoded`. */
  returned = -8,
  /** Operand: text, holding a `Thrown`. */
  threw = -9,
  /** Operand: a `Stop`. */
  stopped = -10,
  interrupted = -11,
}

export enum Stop {
  none,
  probes,
  stalled,
}

/** A way of calling a function. A position of −1 means that it takes no such argument. */
export interface Signature {
  name: string;
  /** One slot for each argument, filled anew for each call. */
  args: unknown[];
  arrayPosition: number;
  comparatorPosition: number;
  /** For a matrix, the length of a row. Otherwise 0. */
  columns: number;
}

export interface Batch {
  signatures: Signature[];
  arrays: ArraySource[];
  /**
   * For each call: its signature's index, its probe limit, then its arguments. An array is given
   * by its index, and a comparator by its scale. One flat list is the quickest to parse.
   */
  calls: unknown[];
}

/** JSON lacks bigints and undefined, so they travel as strings that start with this. */
export const ESCAPE = '\u0000';

/** A returned value as JSON. Objects are wrapped, so that none can pose as another kind. */
export type Encoded =
  | null
  | boolean
  | number
  | string
  | Encoded[]
  | { kind: 'object'; entries: [string, Encoded][] }
  | { kind: 'bigint' | 'error' | 'promise' | 'generator' | 'other'; text: string };

export interface Thrown {
  /** Empty unless an `Error` was thrown. */
  name: string;
  message: string;
  stack: string;
}

/** What loading a solution returns: each export, with the line where a function starts. */
export type WireExport = [
  name: string,
  kind: 'function' | 'class' | 'value',
  line: number,
  column: number,
];

export const GUEST_FILE = 'probemark-guest.js';

/** A script that evaluates to a function of this name is given the tools, and returns its module. */
export const WITH_TOOLS = 'probemarkWithTools';

/** What an instrumented solution did at one site, and the values that it had there, as source. */
export type WireMark = [
  kind: Mark['kind'],
  site: number,
  ...values: (string | Record<string, string> | null)[],
];

/** The hooks that the guest's tools have, besides those that every observer has. */
export const WATCHED = ['gives', 'set', 'test', 'iterate', 'hand', 'throws', 'ran'] as const;
