import type { SearchForm } from '../results/search-form.js';
import type { FormatVersion, Role, SearchDefinition, WrittenSearch } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import type { Read } from '../trace.js';
import type { CaseFault } from './case-fault.js';
import type { Recipe } from './recipe.js';
import type { Expected, Query, Stage } from './search.js';

/** A case's input, by role. */
export type Parts = Partial<Record<Role, Value>>;

/** The indices that are still in question. Once it is settled, probes are only counted. */
export interface Window {
  lo: number;
  hi: number;
  isSettled: boolean;
}

/** Takes one probe into account. `side` is what `sideOf` gave for it. */
export type Narrow = (window: Window, index: number, side: number) => void;

export type Setting = 'missing' | 'elements' | 'repeats';

/** How a kind is written in `exercise.json` and in cases. */
interface Notation {
  /** The first `formatVersion` that has it. */
  since: FormatVersion;
  /** The sets of roles that it can be given, the plainest first. */
  roles: Role[][];
  /** The settings that may be given beside `maxLength` and `reads`. */
  settings: Setting[];
  defaults?: Pick<WrittenSearch, 'missing' | 'reads'>;
  /** Why a case could not be judged fairly. Every role's key is present in `input`. */
  inputFaults(definition: SearchDefinition, input: Record<string, Value>): CaseFault[];
  /** The query of an input that has no faults. */
  queryOf(definition: SearchDefinition, parts: Parts): Query;
  /** The inverse of `queryOf`, for a kind that has no `array` role. */
  partsOf?(query: Query): Parts;
  /** A case's description: `finds 7, the last of 3 elements`. */
  describe(definition: SearchDefinition, query: Query): string;
}

/** The right answer, and what each probe rules out. */
interface Rule {
  answer(definition: SearchDefinition, query: Query): Expected;
  /** Whether the right answer is "not found". */
  isMissing(query: Query): boolean;
  /** −1 when the element at `index` comes before what is sought, 0 when it is that, and 1 after. */
  sideOf(query: Query, index: number): number;
  /** How the probes of one search narrow its window. */
  narrowing(definition: SearchDefinition, query: Query, reads: Read[]): Narrow;
  /** Set when honest searches do not keep to the middle of the window, so that only a budget is fair. */
  cannotCentre?: true;
  /** The fewest probes that always suffice. */
  optimal(query: Query): number;
  /** As many probes as the textbook methods make, where that is more. They earn no note. */
  usual?(query: Query): number;
}

/** The searches that probemark generates. */
interface WiderSearches {
  /** Every small search. */
  exhaustive(definition: SearchDefinition): Query[];
  random(definition: SearchDefinition, recipe: Recipe, stage: Stage): Query;
  /** Searches of one length whose answer is placed only as the solution probes. */
  adversaries(definition: SearchDefinition, length: number, isPresent: boolean): Query[];
  /** A plain search of any length with its answer at `index`, to see if a midpoint overflows. */
  plain?(definition: SearchDefinition, length: number, index: number): Query | undefined;
}

/** Questions for a student, where those about a sorted array and its target would mislead. */
interface Hints {
  /** For a linear scan. */
  scan: string;
  /** For one that makes more probes than it needs. */
  spare: string;
}

/** All that probemark knows about one value of `seeks`. */
export interface Kind extends Notation, Rule, WiderSearches {
  watches: 'array' | 'predicate' | 'nothing';
  /** Set when the elements are in order, so that one comparison with the target rules out a side. */
  isSorted?: true;
  hints?: Hints;
  /** The wording of a replay, for anything but a sorted array. `sought` is shown in place of a target. */
  shown?: { form: SearchForm; sought?: string };
}
