type Seeks = 'match' | 'first-match' | 'last-below' | 'range' | 'midpoint';
export type Role = 'array' | 'target' | 'low' | 'high' | 'start' | 'order';
export type ElementKind = 'integers' | 'fractions' | 'strings' | 'tuples';
export type Missing =
  { returns: number | null | boolean | string } | { throws: string } | 'insertion-point';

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
}

/** All that grading needs to know about an exercise, apart from its cases. */
export interface Contract {
  slug: string;
  /** Each function's input keys, in the order of its parameters. A search has one function. */
  functions: Record<string, string[]>;
  tolerance?: number;
  search?: SearchDefinition;
}

/** An `exercise.json` as it is written. */
export interface ExerciseDefinition {
  formatVersion: 1;
  title?: string;
  blurb?: string;
  position?: number;
  functions?: Record<string, string[]>;
  tolerance?: number;
  kata?: boolean;
  search?: Pick<SearchDefinition, 'seeks' | 'inputs'> &
    Partial<Omit<SearchDefinition, 'reads'>> & { reads?: Partial<ReadRule> };
}

export function withSearchDefaults(
  search: NonNullable<ExerciseDefinition['search']>,
): SearchDefinition {
  const { missing = { returns: -1 }, elements = ['integers'], repeats = false } = search;
  const reads: ReadRule = { rule: 'halving', times: 3, plus: 2, ...search.reads };
  return { ...search, missing, elements, repeats, maxLength: search.maxLength ?? 99_999, reads };
}
