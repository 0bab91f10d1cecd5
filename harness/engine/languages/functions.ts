// What a language tells of a file that is graded as written, and how it calls what it found. It only
// reports and obeys: which function, problem and call are meant is decided in `fit/`, by trials.
import type { Place } from '../results/result.js';
import type { Role } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import type { Program } from './language.js';

export interface Functions {
  /** In the order of the text. */
  candidates: Candidate[];
  globals: Global[];
  /** For a search that stands in no function: its loop, and how to make a function of it. */
  script?: { place: Place; hint: string };
  /** The program with a function for each of these names, which takes `roles` and makes that call. */
  calling(calls: Record<string, Calling>): Program;
}

export interface Calling {
  candidate: Candidate;
  call: Call;
  roles: Role[];
}

/**
 * A name at the top level of the loaded file that holds a list, a number or a function. Also one that
 * the file calls and nothing defines, such as `isBadVersion`.
 */
export interface Global {
  name: string;
  holds: 'data' | 'function' | 'nothing';
  /** For data. A very long list is cut short. */
  value?: Value;
}

/** A function or method of the student's. */
export interface Candidate {
  /** As a reader would point to it: `search`, `Searcher.indexOf`. */
  name: string;
  /** The name by which the file's own code calls it. */
  shortName: string;
  /** Other names by which `--function` may choose it, such as that of its class. */
  aliases: string[];
  /** The names under which the function, or what it belongs to, is exported. */
  exportedAs: string[];
  place: Place;
  /** For a method, or a function that another returns: the class or function that is called first. */
  maker?: {
    isClass: boolean;
    parameters: string[];
    /** Where the array then is, when making the object reads it. */
    fields: Bindings;
  };
  /** For a method whose object is given no array, and keeps one of its own: where. */
  kept?: Bindings;
  /** It is a method of the array itself. */
  isOnArray?: boolean;
  outline: Outline;
  /** The first few calls of it that the file makes as it loads, from outside the function itself. */
  ownCalls: OwnCall[];
  /**
   * A call of it as source: `new Searcher(array).indexOf(target)`. `words` replace the usual ones, and
   * those for `last` and `length` follow the one for `array` unless they are given too.
   */
  spell(call: Call, words?: Partial<Record<Slot, string>>): string;
}

export interface OwnCall {
  place: Place;
  /** As they were when it began. A record is an object; what is not data, or is very long, is null. */
  args: Value[];
  /** Loading never got to it, and `args` are only what its text says. A language may leave such calls out. */
  isUnrun?: true;
}

/** What a function's text says of how it is meant to be called. No verdict depends on it. */
export interface Outline {
  /** As their author spelt them, without a receiver such as `self`. `isIndexed` includes taking a length. */
  parameters: { name: string; isIndexed: boolean; isCalled: boolean }[];
  /** How many parameters there are up to the last that has no default. */
  required: number;
  isVariadic: boolean;
  /** The names of the variables and properties that it uses. */
  mentions: Set<string>;
  /** What it takes of values as if they were records, less the language's own: `id` in `user.id`. */
  fields: string[];
  /** It asks which of two elements is the greater, as no search of a sorted array needs to. */
  comparesElements: boolean;
  /** It takes an element for a list: `rows[i][j]`, or the length of `rows[0]`. */
  indexesTwice: boolean;
  /** It divides something by two. */
  halves: boolean;
  loops: boolean;
  /** It has a `return` with a value. */
  returns: boolean;
  /** It returns `true`, a comparison, or a flag. `false` alone may only mean "absent". */
  returnsBoolean: boolean;
  /** It is empty, or only throws or returns a constant. */
  isStub: boolean;
}

/** What is passed for one parameter: an input of the exercise's, or something made from them. */
export type Slot = Role | 'past-high' | Extra;

/**
 * What an author may require that the exercise does not give. `last` and `length` are the array's.
 * `compare` orders two values as −1, 0 or 1, `identity` returns its argument, and `field` is the first
 * of `Call['fields']`, as text.
 */
export const EXTRAS = ['zero', 'one', 'last', 'length', 'compare', 'identity', 'field'] as const;
export type Extra = (typeof EXTRAS)[number];

/** Fields or variables, each with what it is set to. */
export type Bindings = [name: string, holds: Slot][];

/** One way of calling a candidate. */
export interface Call {
  /** For its maker, or the array whose method it is. */
  outer: Slot[];
  inner: Slot[];
  /** The object is made on a sample, and the array is then put in the maker's `fields`. */
  isHandedArray?: true;
  /** The object is made of nothing, and these fields are then set. */
  kept?: Bindings;
  /** These globals are set first. */
  globals?: Bindings;
  /** Each element is read as a record that holds it in each of these fields. So are a slice's. */
  fields?: string[];
  /** The target is such a record too. */
  isTargetRecord?: true;
  /** Of an answer that is a record or a list, only this field or index is returned. */
  part?: string | number;
}

/** Whether it is a plain function that the file exports under this name, or as a default so named. */
export function isExportedAs({ exportedAs, maker, shortName }: Candidate, name: string): boolean {
  return (
    !maker && (exportedAs.includes(name) || (exportedAs.includes('default') && shortName === name))
  );
}
