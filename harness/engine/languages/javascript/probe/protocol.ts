// What passes between the host and the code beside the solution. The host keeps the elements and
// records the reads. Text goes as JSON, which a C string can always hold.
import type { Mark } from '../../../trace.js';
import type { WireReturn } from '../../wire.js';

/** An element or an argument. A string is JSON, with `ESCAPE` for what JSON lacks. */
export type Wire = number | boolean | string;

/** Bigints and undefined travel as strings that start with this. */
export const ESCAPE = '\u0000';

/** What the guest can ask of the host. A `source` is the number of the call whose array it was. */
export interface HostFunctions {
  /** Undefined once the call is stopped. A `length` of −1 means that the read is through no slice. */
  read(source: number, place: number, from: number, length: number): Wire | undefined;
  /** Returns whether the call may go on. */
  miss(index: number, from: number, length: number): boolean;
  /** An unrecorded look, for logs. Its result must never reach the solution. */
  peek(source: number, place: number): Wire;
  /** Whether so many elements could be read without being cut off. */
  affords(probes: number): boolean;
  copy(elements: number): void;
  change(operation: string): void;
  iterate(): void;
  wantsLogs(): boolean;
  log(json: string): void;
  wantsMarks(): boolean;
  /** The JSON of a `WireMark`. */
  mark(json: string): void;
  /** A quicker way to the same reads, which only QuickJS has: see sandbox/quick-arrays.ts. */
  trap?: ProxyHandler<unknown[]>['get'];
}

/** The bits of a view's `mode`. */
export enum Mode {
  /** It is the solution's own. Changing any other array is a fault. */
  slice = 1,
  /** It is more than a stretch of its source, so only the guest can say what it holds. */
  altered = 2,
}

export interface Thrown {
  /** Empty unless an `Error` was thrown. */
  name: string;
  message: string;
  stack: string;
}

/** A call gives the number that it returned, or the JSON of this. */
export type WireEnding = WireReturn | ['threw', Thrown];

/** What loading a solution returns: each export, with the line where a function starts. */
export type WireExport = [
  name: string,
  kind: 'function' | 'class' | 'value',
  line: number,
  column: number,
];

export const GUEST_FILE = 'probemark-guest.js';

export const SOLUTION_FILE = 'solution.js';

/** A script that evaluates to a function of this name is given the guest's tools, and returns its module. */
export const WITH_TOOLS = 'probemarkWithTools';
export const TOOLS = '$probemarkTools';

/** What an instrumented solution did at one site, and the values that it had there, as source. */
export type WireMark = [kind: Mark['kind'], site: number, ...values: Mark['values']];

/** The hooks that the guest's observer has, besides those that every one has. */
export const WATCHED = ['gives', 'set', 'test', 'hand', 'throws', 'ran'] as const;
