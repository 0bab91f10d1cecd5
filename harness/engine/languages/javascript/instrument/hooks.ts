import type { Place } from '../../../results/result.js';

/** The name under which instrumented code knows its observer. */
export const OBSERVER = '$probemark';

/** What instrumented code can call. A hook that is given a value hands it back untouched. */
export interface Hooks {
  /** Returns a number for this call. `maker` is the call in which the function was made. */
  enter(site: number, maker: number, self: unknown, args: unknown[]): number;
  exit(call: number): void;
  gives(call: number, kind: 'return' | 'yield', site: number, value?: unknown): unknown;
  throws(site: number, value: unknown): unknown;
  resume(call: number, value: unknown): unknown;
  /** An assignment to a field of `this`, or to something that the function closes over. */
  store(call: number, into: 'field' | 'closure', value: unknown): unknown;
  /** Any assignment or declaration, with what the site's names hold after it. */
  set(site: number, value: unknown, held: unknown[]): unknown;
  /** The condition of an `if`, a loop or a `?:`. */
  test(site: number, value: unknown): unknown;
  /** A `for…of` loop begins. */
  iterate(site: number, iterable: unknown): unknown;
  /** The last argument of a call that is about to be made. */
  hand(site: number, argument: unknown): unknown;
  /** A loop begins another pass. */
  turn(site: number): void;
  invoke(callee: unknown): unknown;
  index(array: unknown): unknown;
  /** The two sides of a comparison. */
  left(operand: unknown): unknown;
  right(operand: unknown): unknown;
}

/** A place in the solution from which a hook is called. */
export interface Site {
  /** Empty for code that is not the student's. */
  place: Place;
  /** Its extent in the compiled script, which tells what lies inside what. */
  start: number;
  end: number;
  /** The variables that it sets, or a function's parameters, as the student spelt them. */
  names: string[];
  /** Whether the names are new here. */
  declares?: 'in-block' | 'in-function';
  /** For a `return`: it holds a call, and so may only be handing on what that call returned. */
  calls?: boolean;
  /** For a condition: it is a loop's. */
  loops?: boolean;
  /** For a function: its last line. */
  closing?: Place;
}
