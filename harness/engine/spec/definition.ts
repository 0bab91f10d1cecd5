import type { LanguageName } from '../results/result.js';
import type { Value } from './value.js';

/** Each of these is defined in `searches/kinds/`. */
export type Seeks =
  | 'match'
  | 'first-match'
  | 'last-below'
  | 'range'
  | 'midpoint'
  | 'insert-position'
  | 'presence'
  | 'first-true'
  | 'last-true'
  | 'rotated-match'
  | 'peak'
  | 'rotated-minimum'
  | 'secret'
  | 'matrix-presence';
export type Role =
  'array' | 'matrix' | 'target' | 'low' | 'high' | 'start' | 'order' | 'count' | 'predicate';
export type ElementKind = 'integers' | 'fractions' | 'strings' | 'tuples';
export type Missing =
  | { returns: Value }
  /** No `exercise.json` gives a `type`: it comes from the habits of a language. */
  | { throws: string; type?: string }
  | 'insertion-point'
  /** What is sought is always there. */
  | 'never'
  /** No `exercise.json` can ask for these two. They are how some authors say "absent". */
  | 'undefined'
  | 'any-string';

/** The newest `formatVersion` of `exercise.json` and of suites. */
export const FORMAT_VERSION = 3;
export type FormatVersion = 1 | 2 | typeof FORMAT_VERSION;

interface ReadRule {
  /** `halving` wants centred probes within the budget; `budget` only counts them. */
  rule: 'halving' | 'budget';
  times: number;
  plus: number;
  meanOnEvenValues?: number;
}

/** The `search` of an `exercise.json`, with its defaults filled in. */
export interface SearchDefinition {
  seeks: Seeks;
  inputs: Partial<Record<Role, string>>;
  missing: Missing;
  elements: ElementKind[];
  repeats: boolean;
  maxLength: number;
  reads: ReadRule;
  interpolationExercise?: string;
  /** No `exercise.json` gives these three. They are an author's, whose search is graded as written. */
  says?: Saying;
  /** The names of a pair's two parts, when it is returned as a record. */
  keys?: string[];
  descending?: true;
}

/** What is returned for a find, in place of the kind's own answer. `ends` is `[first, last]`. */
export type Saying = 'true' | 'element' | 'index' | 'from-one' | 'first' | 'last' | 'ends' | 'cell';

/** All that grading needs to know about an exercise, apart from its cases. */
export interface Contract {
  slug: string;
  /** Each function's input keys, in the order of its parameters. A search has one function. */
  functions: Record<string, string[]>;
  tolerance?: number;
  search?: SearchDefinition;
  /**
   * How messages write a call that its author makes in another way: `new Searcher({0}).find({1})`.
   * `{n}` is an argument, `{n+1}` one more than it, and `{last}` and `{length}` are the array's.
   */
  written?: string;
  /** The language in which messages write calls and values. Absent for the exercise as it is written. */
  language?: LanguageName;
}

/** What a problem is called elsewhere. It may settle which problem a file solves, never a verdict. */
export interface KnownAs {
  /** Usual names of its function or file. */
  names?: string[];
  titles?: string[];
  leetcode?: number[];
}

/** An `exercise.json` as it is written. */
export interface ExerciseDefinition {
  formatVersion: FormatVersion;
  title?: string;
  blurb?: string;
  position?: number;
  level?: string;
  knownAs?: KnownAs;
  functions?: Record<string, string[]>;
  tolerance?: number;
  kata?: boolean;
  search?: WrittenSearch;
}

/** The `search` of an `exercise.json` as it is written. */
export type WrittenSearch = Pick<SearchDefinition, 'seeks' | 'inputs'> &
  Partial<Omit<SearchDefinition, 'reads'>> & { reads?: Partial<ReadRule> };
