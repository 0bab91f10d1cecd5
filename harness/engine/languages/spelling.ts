import type { Value } from '../spec/value.js';

/** How messages write things in a language. */
export interface Spelling {
  /** One line of source. `undefined` stands for what a function with no `return` gives. */
  value(value: Value | undefined): string;
  call(name: string, args: string[]): string;
  /** A function of one number that compares it with `edge`. */
  predicate(operator: '<=' | '>=', edge: number): string;
  /** A function of one number that gives 1 below `secret`, 0 at it and −1 above it. */
  guess(secret: number): string;
  /** Completes "it should …". Without a message, any error will do. */
  raise(message?: string): string;
  /** Completes "it …". `name` is empty for a bare value. */
  raised(name: string, message: string): string;
}
