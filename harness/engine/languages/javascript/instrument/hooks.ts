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
  /** A bare call has returned, or a `break` or `continue` is about to jump. */
  ran(site: number, value?: unknown): unknown;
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
