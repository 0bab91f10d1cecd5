import type { LanguageName } from '../results/result.js';
import type { Element, Order } from '../spec/order.js';
import type { Value } from '../spec/value.js';
import type { Recipe } from './recipe.js';
import type { Answers, ArraySource } from './sources/array-source.js';

/** One search of a watched array, or of a predicate, whose numbers are treated as indices. */
export interface Query {
  array: ArraySource;
  /** Unused in a kind that has no target. */
  target: Element;
  /** The indices to search, inclusive: the whole array, unless the exercise takes bounds. */
  low: number;
  high: number;
  start?: number;
  /** Set for a matrix: `array` holds its rows end to end, each this long. */
  columns?: number;
  order: Order;
  /** The size of the comparator's results. */
  magnitude: number;
}

export type Argument =
  | { kind: 'value'; value: Value | undefined }
  | { kind: 'array'; source: ArraySource }
  /** A list of rows. Reading `matrix[row][column]` is a read of `row * columns + column`. */
  | { kind: 'matrix'; source: ArraySource; columns: number }
  | { kind: 'predicate'; source: Answers }
  | { kind: 'comparator'; order: Order; magnitude: number };

export type Expected =
  | { kind: 'value'; value: Value }
  | { kind: 'any-index'; first: number; last: number }
  | { kind: 'any-of'; indices: number[] }
  | { kind: 'undefined' }
  | { kind: 'any-string' }
  /** With no message, any deliberate throw will do. */
  | { kind: 'throws'; message?: string; type?: string };

/** `even` holds the evenly spread values on which a mean is taken. */
export type Stage = 'canonical' | 'exhaustive' | 'random' | 'even' | 'adversary' | 'extra';

/** One call of a solution, and its expected result. */
export interface Search {
  stage: Stage;
  name: string;
  args: Argument[];
  /** These two are the contract's. */
  written?: string;
  language?: LanguageName;
  expected: Expected;
  /** Absent when there is nothing to watch. */
  query?: Query;
  /** Past this many probes, the search is cut off. */
  probeLimit: number;
  /** What made a random search, from which a smaller one can be made. */
  recipe?: Recipe;
}

/** A copy with every field, as the engine is far quicker when all searches have one shape. */
export function searchLike(
  search: Search,
  changes: Partial<Pick<Search, 'name' | 'written' | 'expected'>> = {},
): Search {
  const { stage, args, language, query, probeLimit, recipe } = search;
  const { name = search.name, written = search.written, expected = search.expected } = changes;
  return { stage, name, args, written, language, expected, query, probeLimit, recipe };
}
