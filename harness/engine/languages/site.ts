import type { Place } from '../results/result.js';

/** A place in the solution at which its instrumented copy records a mark. */
export interface Site {
  /** Empty for code that is not the student's. */
  place: Place;
  /** Its extent in the program, which tells what lies inside what. */
  start: number;
  end: number;
  /** The variables that it sets, or a function's parameters, as the student spelt them. */
  names: string[];
  /** Whether the names are new here. */
  declares?: 'in-block' | 'in-function';
  /** For a condition: it is a loop's. */
  loops?: boolean;
  /** For a statement that halves a sum or a difference of two variables: those, the lower first. */
  halves?: string[];
  /** For a function: its last line. */
  closing?: Place;
}
