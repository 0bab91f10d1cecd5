import type { ArraySource } from '../probe/array-source.js';
import type { Element, Order } from '../spec/order.js';
import type { Value } from '../spec/value.js';

/** What is asked of a watched array. */
export interface Query {
  array: ArraySource;
  target: Element;
  /** The indices to search, inclusive: the whole array, unless the exercise takes bounds. */
  low: number;
  high: number;
  start?: number;
  order: Order;
  /** The size of the comparator's results. */
  magnitude: number;
}

export type Argument =
  | { kind: 'value'; value: Value | undefined }
  | { kind: 'array'; source: ArraySource }
  | { kind: 'comparator'; order: Order; magnitude: number };

export type Expected =
  | { kind: 'value'; value: Value }
  | { kind: 'any-index'; first: number; last: number }
  /** With no message, any deliberate throw will do. */
  | { kind: 'throws'; message?: string };

/** `even` holds the evenly spread values on which a mean is taken. */
export type Stage = 'canonical' | 'exhaustive' | 'random' | 'even' | 'adversary' | 'extra';

/** One call of a solution, and what must come of it. */
export interface Search {
  stage: Stage;
  name: string;
  args: Argument[];
  expected: Expected;
  /** Absent when there is no array to watch. */
  query?: Query;
  /** Past this many probes, the search is cut off. */
  probeLimit: number;
}
