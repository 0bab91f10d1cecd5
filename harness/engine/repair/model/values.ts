// What the interpreter computes with.
import type { Recorder } from '../../languages/recorder.js';
import type { Node } from '../../languages/syntax.js';
import type { Value } from '../../spec/value.js';

export type Datum = number | string | boolean | null | undefined | List | Thing | Closure | Native;
type Native = (args: Datum[]) => Datum;

// This runs outside the sandbox, so nothing that a solution builds may grow without bound.
const MOST_VALUES = 500;
export const LONGEST_TEXT = 1000;

/** Its items are held, or else fetched one at a time, as those of a watched array or a range are. */
export class List {
  constructor(
    public length: number,
    public items: Datum[] | undefined,
    readonly fetch?: (index: number) => Datum,
    public from: number = 0,
    readonly recorder?: Recorder,
    /** It is the caller's own array, and not a slice of it. */
    readonly isGiven: boolean = false,
  ) {}

  static of(items: Datum[]): List {
    return new List(items.length, items);
  }

  at(index: number): Datum {
    return this.items ? this.items[index] : this.fetch?.(this.from + index);
  }

  /** Both ends must be within it. */
  slice(from: number, to: number): List {
    if (this.items) return List.of(this.items.slice(from, to));
    return new List(Math.max(0, to - from), undefined, this.fetch, this.from + from, this.recorder);
  }
}

/** A record, an object, a class or an error. */
export class Thing {
  readonly fields = new Map<string, Datum>();

  constructor(
    /** The class that made it. A class has its node here. */
    readonly maker?: Thing | Node,
    readonly errorName?: string,
  ) {}

  static of(fields: [string, Datum][], errorName?: string): Thing {
    const made = new Thing(undefined, errorName);
    for (const [name, value] of fields) made.fields.set(name, value);
    return made;
  }

  get(name: string): Datum {
    const { fields, maker } = this;
    return maker instanceof Thing && !fields.has(name) ? maker.get(name) : fields.get(name);
  }
}

/** The variables of one call. A search has so few that a list is quicker than a map. */
export class Scope {
  readonly names: string[] = [];
  readonly values: Datum[] = [];

  constructor(readonly outer?: Scope) {}

  define(name: string, value: Datum): void {
    this.names.push(name);
    this.values.push(value);
  }
}

export class Closure {
  constructor(
    readonly node: Node,
    readonly scope: Scope,
  ) {}
}

export function datumOf(value: Value | undefined): Datum {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return List.of(value.map(datumOf));
  return Thing.of(Object.entries(value).map(([name, field]) => [name, datumOf(field)]));
}

/** What is not plain data becomes null, as does all past the first few hundred values. */
export function plainValue(datum: Datum, room: { left: number } = { left: MOST_VALUES }): Value {
  if (typeof datum !== 'object') return typeof datum === 'function' ? null : (datum ?? null);
  if (datum === null || datum instanceof Closure) return null;
  room.left -= 1 + (datum instanceof List ? datum.length : datum.fields.size);
  if (!(room.left >= 0)) return null;
  if (datum instanceof List) return datum.items?.map((item) => plainValue(item, room)) ?? null;
  return Object.fromEntries(
    [...datum.fields].map(([name, field]) => [name, plainValue(field, room)]),
  );
}
