// The library's handles cost microseconds for each call, so its C functions are used directly.
// This file knows how values and strings lie in QuickJS's memory, and so the version is pinned.
import type { CappedMemory } from './memory.js';

/** The address of a value. One that a C function returns must be freed, or handed back. */
export type Pointer = number;

const FOR_VALUES = [
  ...['_QTS_NewFloat64', '_QTS_NewString', '_QTS_GetFloat64', '_QTS_GetString', '_QTS_GetProp'],
  ...['_QTS_GetUndefined', '_QTS_GetTrue', '_QTS_GetFalse', '_QTS_Call', '_malloc', '_free'],
  ...['_QTS_DupValuePointer', '_QTS_FreeValuePointer', '_QTS_FreeCString'],
] as const;
const USED = [...FOR_VALUES, 'lengthBytesUTF8', 'stringToUTF8', 'UTF8ToString'] as const;
type Used = (typeof USED)[number];

type CFunction =
  | (typeof FOR_VALUES)[number]
  | `_QTS_New${'Runtime' | 'Context' | 'Object' | 'Function'}`
  | `_QTS_Runtime${'SetMaxStackSize' | 'EnableInterruptHandler'}`
  | `_QTS_${'Eval' | 'ResolveException' | 'SetProp'}`;

/** What is used of the library's Emscripten module. */
export interface Library extends Record<CFunction, (...args: number[]) => number> {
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
/** Where an object's class, shape, values and proxy's data lie, in bytes from its address. */
enum Offset {
  class = 6,
  shape = 20,
  fields = 24,
  proxy = 32,
}
const PROXY_CLASS = 50;
const MAX_ARGUMENTS = 256;
const ZERO = 48;

/** Moves values in and out of one QuickJS context. */
export class Values {
  private readonly c: Pick<Library, Used>;
  private readonly argumentList: number;
  private readonly nothing: Pointer;
  /** Room for a call's whole numbers, which then need not be allocated. */
  private readonly integers: Pointer;

  constructor(
    c: Library,
    private readonly context: number,
    private readonly memory: CappedMemory,
  ) {
    // The library's own object has so many members that each look-up in it is slow.
    this.c = Object.fromEntries(USED.map((name) => [name, c[name]])) as Pick<Library, Used>;
    this.argumentList = c._malloc(4 * MAX_ARGUMENTS);
    this.nothing = c._QTS_GetUndefined();
    this.integers = c._malloc(VALUE_BYTES * MAX_ARGUMENTS);
  }

  /** A new value. An object stands for the one at its `pointer`. */
  make(value: unknown): Pointer {
    const { c, context } = this;
    if (typeof value === 'number') return c._QTS_NewFloat64(context, value);
    if (typeof value === 'string') return this.newString(value);
    if (typeof value === 'object') return this.copyOf((value as { pointer: Pointer }).pointer);
    const constant = value
      ? c._QTS_GetTrue
      : value === false
        ? c._QTS_GetFalse
        : c._QTS_GetUndefined;
    return this.copyOf(constant());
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

  numberAt(pointer: Pointer): number {
    const { words } = this.memory;
    return words[(pointer >> 2) + 1] === Tag.integer
      ? (words[pointer >> 2] as number)
      : this.c._QTS_GetFloat64(this.context, pointer);
  }

  /** Null for anything but a small whole number or undefined. */
  integerAt(pointer: Pointer): number | undefined | null {
    const tag = this.memory.words[(pointer >> 2) + 1];
    if (tag === Tag.integer) return this.memory.words[pointer >> 2];
    return tag === Tag.undefined ? undefined : null;
  }

  /** Overwrites another number. */
  setNumber(pointer: Pointer, value: number): void {
    const made = this.make(value);
    this.memory.words.copyWithin(pointer >> 2, made >> 2, (made >> 2) + 2);
    this.free(made);
  }

  copyOf(pointer: Pointer): Pointer {
    return this.c._QTS_DupValuePointer(this.context, pointer);
  }

  /** Of an object, a string or a symbol. */
  addressOf(pointer: Pointer): number {
    return this.memory.words[pointer >> 2] as number;
  }

  /** Objects have one shape when they have the same prototype and the same keys. */
  shapeOf(object: Pointer): number {
    return this.addressOf(this.addressOf(object) + Offset.shape);
  }

  /** Where an object's own values lie, in the order in which it was given them. */
  fieldsOf(object: Pointer): Pointer {
    return this.addressOf(this.addressOf(object) + Offset.fields);
  }

  /** 0 for what is no proxy. */
  handlerOf(pointer: Pointer): Pointer {
    const { words, bytes } = this.memory;
    const object = this.addressOf(pointer);
    const isProxy =
      words[(pointer >> 2) + 1] === Tag.object && bytes[object + Offset.class] === PROXY_CLASS;
    return isProxy ? this.addressOf(object + Offset.proxy) + VALUE_BYTES : 0;
  }

  /** The whole number that a property's key spells, or else −1. */
  indexAt(pointer: Pointer): number {
    const { words, bytes } = this.memory;
    if (words[(pointer >> 2) + 1] !== Tag.string) return -1;
    const string = words[pointer >> 2] as number;
    // Negative for a string of two-byte characters.
    const size = words[(string >> 2) + 1] as number;
    const start = string + STRING_HEADER_BYTES;
    if (size < 1 || size > 10 || (size > 1 && bytes[start] === ZERO)) return -1;
    let index = 0;
    for (let nth = 0; nth < size; nth++) {
      const digit = (bytes[start + nth] as number) - ZERO;
      if (digit < 0 || digit > 9) return -1;
      index = 10 * index + digit;
    }
    return index;
  }

  isException(pointer: Pointer): boolean {
    return this.memory.words[(pointer >> 2) + 1] === Tag.exception;
  }

  /** The result may be an exception. */
  apply(callee: Pointer, self: Pointer, args: Pointer[]): Pointer {
    const { c } = this;
    // QuickJS has copied the list by the time that any nested call comes here.
    const list = args.length > MAX_ARGUMENTS ? c._malloc(4 * args.length) : this.argumentList;
    if (!list) throw new Error('out of memory');
    const { words } = this.memory;
    for (let nth = 0; nth < args.length; nth++) words[(list >> 2) + nth] = args[nth] as Pointer;
    const result = c._QTS_Call(this.context, callee, self, args.length, list);
    if (list !== this.argumentList) c._free(list);
    return result;
  }

  /** As `apply`, for arguments that `make` takes. */
  call(callee: Pointer, args: unknown[]): Pointer {
    const pointers: Pointer[] = new Array(args.length);
    for (let nth = 0; nth < args.length; nth++) {
      const value = args[nth];
      const slot = this.integers + nth * VALUE_BYTES;
      const isSmall = typeof value === 'number' && Object.is(value, value | 0);
      if (isSmall && nth < MAX_ARGUMENTS) {
        this.memory.words[slot >> 2] = value;
        this.memory.words[(slot >> 2) + 1] = Tag.integer;
        pointers[nth] = slot;
      } else pointers[nth] = this.make(value);
    }
    const result = this.apply(callee, this.nothing, pointers);
    for (let nth = 0; nth < pointers.length; nth++)
      if (pointers[nth] !== this.integers + nth * VALUE_BYTES) this.free(pointers[nth] as Pointer);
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

  /** Apart from `make`, whose every call its closure would cost memory. */
  private newString(text: string): Pointer {
    return this.withCString(text, (start) => this.c._QTS_NewString(this.context, start));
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
}
