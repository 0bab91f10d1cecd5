// The library's handles cost microseconds for each call, so its C functions are used directly.
// This file knows how values and strings lie in QuickJS's memory, and so the version is pinned.
import type { CappedMemory } from './memory.js';

/** The address of a value. One that a C function returns must be freed, or handed back. */
export type Pointer = number;

type CFunction =
  | `QTS_New${'Runtime' | 'Context' | 'Float64' | 'String' | 'Object' | 'Function'}`
  | `QTS_Get${'Float64' | 'String' | 'Prop' | 'Undefined' | 'True' | 'False'}`
  | `QTS_Runtime${'SetMaxStackSize' | 'EnableInterruptHandler'}`
  | `QTS_${'Eval' | 'Call' | 'ResolveException' | 'SetProp'}`
  | `QTS_${'DupValuePointer' | 'FreeValuePointer' | 'FreeCString'}`
  | 'malloc'
  | 'free';

/** What is used of the library's Emscripten module. */
export interface Library extends Record<`_${CFunction}`, (...args: number[]) => number> {
  callbacks: {
    callFunction(
      _: unknown,
      context: number,
      self: Pointer,
      count: number,
      args: Pointer,
      id: number,
    ): Pointer;
    shouldInterrupt(): number;
    freeHostRef(): void;
  };
  lengthBytesUTF8(text: string): number;
  stringToUTF8(text: string, start: number, size: number): void;
  UTF8ToString(start: number): string;
}

/** A value is two words: an integer or an address, then one of these or the rest of a float. */
enum Tag {
  string = -7,
  /** A long string that has not been joined yet. */
  rope = -6,
  object = -1,
  integer = 0,
  boolean = 1,
  undefined = 3,
  exception = 6,
}

export const VALUE_BYTES = 8;
const STRING_HEADER_BYTES = 16;
const MAX_ARGUMENTS = 256;
const ZERO = 48;
const LENGTH = new TextEncoder().encode('length');

/** What `indexAt` gives for a key that is no index. */
export enum Key {
  other = -1,
  length = -2,
}

/** Moves values in and out of one QuickJS context. */
export class Values {
  private readonly argumentList: number;
  private readonly nothing: Pointer;
  /** Room for a call's whole numbers, which then need not be allocated. */
  private readonly integers: Pointer;

  constructor(
    private readonly c: Library,
    private readonly context: number,
    private readonly memory: CappedMemory,
  ) {
    this.argumentList = c._malloc(4 * MAX_ARGUMENTS);
    this.nothing = c._QTS_GetUndefined();
    this.integers = c._malloc(VALUE_BYTES * MAX_ARGUMENTS);
  }

  /** A new value. An object stands for the one at its `pointer`. */
  make(value: unknown): Pointer {
    const { c, context } = this;
    if (typeof value === 'number') return c._QTS_NewFloat64(context, value);
    if (typeof value === 'string')
      return this.withCString(value, (start) => c._QTS_NewString(context, start));
    if (typeof value === 'object')
      return c._QTS_DupValuePointer(context, (value as { pointer: Pointer }).pointer);
    const constant = value
      ? c._QTS_GetTrue
      : value === false
        ? c._QTS_GetFalse
        : c._QTS_GetUndefined;
    return c._QTS_DupValuePointer(context, constant());
  }

  /** It runs no code of the solution's. An object is given by its address. */
  read(pointer: Pointer): number | string | boolean | undefined {
    const { c, context } = this;
    const tag = this.memory.words[(pointer >> 2) + 1];
    if (tag === Tag.integer || tag === Tag.object) return this.memory.words[pointer >> 2];
    if (tag === Tag.boolean) return this.memory.words[pointer >> 2] !== 0;
    if (tag === Tag.undefined) return undefined;
    if (tag !== Tag.string && tag !== Tag.rope) return c._QTS_GetFloat64(context, pointer);
    const start = c._QTS_GetString(context, pointer);
    const text = c.UTF8ToString(start);
    if (start) c._QTS_FreeCString(context, start);
    return text;
  }

  /** The whole number that a property's key spells, or else a `Key`. */
  indexAt(pointer: Pointer): number {
    const { words, bytes } = this.memory;
    if (words[(pointer >> 2) + 1] !== Tag.string) return Key.other;
    const string = words[pointer >> 2] as number;
    // Negative for a string of two-byte characters.
    const size = words[(string >> 2) + 1] as number;
    const start = string + STRING_HEADER_BYTES;
    if (size < 1 || size > 10 || (size > 1 && bytes[start] === ZERO)) return Key.other;
    let index = 0;
    for (let nth = 0; nth < size; nth++) {
      const digit = (bytes[start + nth] as number) - ZERO;
      if (digit < 0 || digit > 9) return size === LENGTH.length ? this.wordAt(start) : Key.other;
      index = 10 * index + digit;
    }
    return index;
  }

  isException(pointer: Pointer): boolean {
    return this.memory.words[(pointer >> 2) + 1] === Tag.exception;
  }

  /** The result may be an exception. */
  apply(callee: Pointer, self: Pointer, args: Pointer[]): Pointer {
    if (args.length > MAX_ARGUMENTS) throw new Error('a function was given too many arguments');
    // QuickJS has copied the list by the time that any nested call comes here.
    const { words } = this.memory;
    for (let nth = 0; nth < args.length; nth++)
      words[(this.argumentList >> 2) + nth] = args[nth] as Pointer;
    return this.c._QTS_Call(this.context, callee, self, args.length, this.argumentList);
  }

  /** As `apply`, for arguments that `make` takes. */
  call(callee: Pointer, args: unknown[]): Pointer {
    const made: Pointer[] = [];
    const pointers = args.map((value, nth) => {
      if (typeof value === 'number' && Object.is(value, value | 0) && nth < MAX_ARGUMENTS) {
        const pointer = this.integers + nth * VALUE_BYTES;
        this.memory.words[pointer >> 2] = value;
        this.memory.words[(pointer >> 2) + 1] = Tag.integer;
        return pointer;
      }
      return made[made.push(this.make(value)) - 1] as Pointer;
    });
    const result = this.apply(callee, this.nothing, pointers);
    for (const pointer of made) this.free(pointer);
    return result;
  }

  property(object: Pointer, name: string): Pointer {
    const key = this.make(name);
    const value = this.c._QTS_GetProp(this.context, object, key);
    this.free(key);
    return value;
  }

  free(pointer: Pointer): void {
    if (pointer) this.c._QTS_FreeValuePointer(this.context, pointer);
  }

  withCString(text: string, use: (start: number, size: number) => Pointer): Pointer {
    const size = this.c.lengthBytesUTF8(text);
    const start = this.c._malloc(size + 1);
    if (!start) throw new Error('out of memory');
    this.c.stringToUTF8(text, start, size + 1);
    const result = use(start, size);
    this.c._free(start);
    return result;
  }

  private wordAt(start: number): Key {
    const { bytes } = this.memory;
    for (let nth = 0; nth < LENGTH.length; nth++)
      if (bytes[start + nth] !== LENGTH[nth]) return Key.other;
    return Key.length;
  }
}
