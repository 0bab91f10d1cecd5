import type { Place } from '../results/result.js';
import type { Role } from '../spec/definition.js';
import type { Program } from './language.js';

/** The functions of a program that is graded as written. */
export interface Functions {
  /** In the order of the text. */
  candidates: Candidate[];
  /** The program with a function for each of these names, which takes `roles` and makes that call. */
  calling(calls: Record<string, { candidate: Candidate; call: Call }>, roles: Role[]): Program;
}

/** A function or method of the student's. */
export interface Candidate extends Listed {
  /** As a reader would point to it: `search`, `Searcher.indexOf`, `default`. */
  name: string;
  /** `name`, without the method of a class or factory. */
  holder: string;
  /** The name by which the file's own code calls it. */
  shortName: string;
  place: Place;
  outline: Outline;
  /** A call of it as source: `new Searcher(array).indexOf(target)`. `slots` replace the usual words. */
  spell(call: Call, slots?: Partial<Record<Slot, string>>): string;
}

/** Whether it is a plain function that the file exports under this name, or as a default so named. */
export function isExportedAs({ exportedAs, maker, shortName }: Candidate, name: string): boolean {
  return (
    !maker && (exportedAs.includes(name) || (exportedAs.includes('default') && shortName === name))
  );
}

/** What is passed for one parameter: an input of the exercise's, or something made from them. */
export type Slot = Role | 'past-high' | Extra;
/** What an author may require that the exercise does not give. */
export type Extra = 'zero' | 'last' | 'length' | 'compare';

/** One way of calling a candidate. */
export interface Call {
  /** For its class or factory. */
  outer: Slot[];
  inner: Slot[];
  /** The object is made on a sample, and is then handed the array. See `Listed['maker']`. */
  isHandedArray?: true;
  /** The array goes into these fields of the object, in place of one of its own. */
  kept?: Fields;
}

/** Each field of an object that holds the array, or a size of it. */
export type Fields = [name: string, holds: 'array' | 'length' | 'last'][];

/** A function of the program, as the sandbox reports it. */
export interface Listed {
  /** Where `path` starts: at a top-level name, at the exports, or at the array that is searched. */
  root: 'scope' | 'exported' | 'array';
  path: string[];
  /** For a method: how what `path` leads to makes the object that has it. */
  maker?: {
    name: string;
    isClass: boolean;
    parameters: number;
    /** Empty when what is made is itself the function. */
    method: string;
    /** Where the array then is, when making the object reads it. */
    fields: Fields;
  };
  /** For a method whose object is given no array, and keeps one of its own: where. */
  kept?: Fields;
  /** The name that the function itself has. */
  ownName: string;
  /** The names under which the function, or what it belongs to, is exported. */
  exportedAs: string[];
  line: number;
  column: number;
}

/** What a function's text says of how it is meant to be called. No verdict depends on it. */
export interface Outline {
  parameters: { name: string; isIndexed: boolean }[];
  /** How many parameters there are up to the last that has no default. */
  required: number;
  /** It takes `...rest` or uses `arguments`. */
  isVariadic: boolean;
  /** The names of the variables and properties that it uses. */
  mentions: Set<string>;
  /** A property that it takes of an element, as in `users[middle].id`. */
  elementField?: string;
  /** It divides something by two. */
  halves: boolean;
  loops: boolean;
  /** It has a `return` with a value, or is an arrow with no braces. */
  returns: boolean;
  /** It is empty, or only throws or returns a constant. */
  isStub: boolean;
  /** The calls of `name` that the file makes from outside this function. */
  callsOf(name: string): OwnCall[];
}

export interface OwnCall {
  count: number;
  /** How the call gives the end of the array, if that can be told. */
  end?: 'last' | 'length';
}
