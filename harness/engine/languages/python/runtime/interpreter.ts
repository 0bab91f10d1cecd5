import type { Host } from '../../../host.js';
import { KB } from '../../../limits.js';
import type { Element } from '../../../spec/order.js';
import { MEMORY_LIMIT } from '../../allowance.js';
import type { Exports, Pointer } from './exports.js';
import { type Import, importsOf, type LIVE_IMPORTS } from './imports.js';

const PAGE = 64 * KB;
const BLANK = new Uint8Array(PAGE);
const EPOCH = Date.UTC(2020, 0, 1);
const SIGINT = 2;
const MAX_ARGUMENTS = 64;
/** More of one write than any log keeps. */
const MAX_WRITE = 16 * KB;

/** The functions of guest/host.pyi. The function pointer of each is −1 minus its place here. */
export const HOST_FUNCTIONS = ['read', 'copy', 'tell'] as const;

/** What Python code can ask of the host. */
export interface Hooks
  extends Record<(typeof HOST_FUNCTIONS)[number], (given: Pointer) => Pointer> {
  /** Called once in about 50 jumps and calls. True raises `KeyboardInterrupt`. */
  shouldInterrupt(): boolean;
  /** `text` is worked out only if it is wanted. */
  print(text: () => string): void;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** C's `struct tm`, in UTC. */
function calendarFields(date: Date): number[] {
  const year = date.getUTCFullYear();
  const time = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(year)) / 86_400_000);
  const day = [date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay(), dayOfYear];
  const [isSummerTime, offset] = [0, 0];
  return [...time, ...day, isSummerTime, offset];
}

/** One CPython with a memory of its own, driven through its C API. */
export class Interpreter {
  readonly api: Exports;
  hooks: Hooks;
  /** The fake clock, in milliseconds. Each look at it moves it on. */
  clock = 0;
  refusedToGrow = false;
  private bytes: Uint8Array;
  private words: Uint32Array;
  private isUsed = false;
  private restoredSize = 0;
  private argumentList: Pointer = 0;
  private readonly names = new Map<string, Pointer>();
  private readonly functions = new Map<string, Pointer>();
  private readonly idle: Hooks = {
    read: () => this.none,
    copy: () => this.none,
    tell: () => this.none,
    shouldInterrupt: () => false,
    print() {},
  };

  /** Only the build, which boots CPython, has `extra` imports. */
  constructor(module: WebAssembly.Module, extra: Record<string, Import> = {}) {
    this.hooks = this.idle;
    const imports = importsOf(module, { ...this.liveImports(), ...extra });
    this.api = new WebAssembly.Instance(module, imports).exports as unknown as Exports;
    this.bytes = new Uint8Array(this.api.memory.buffer);
    this.words = new Uint32Array(this.api.memory.buffer);
  }

  get none(): Pointer {
    return this.api._Py_NoneStruct.value;
  }

  get hasGrown(): boolean {
    return this.bytes.length > this.restoredSize;
  }

  /** Makes every byte what it was in `snapshot`, which leaves out the C stack and the unused top. */
  restore(snapshot: Uint8Array, areEqual?: Host['areEqual']): void {
    const [low, high] = [this.api.__stack_low.value, this.api.__stack_high.value];
    const top = snapshot.length + high - low;
    this.bytes.set(snapshot.subarray(0, low));
    this.bytes.set(snapshot.subarray(low), high);
    if (this.isUsed) {
      this.clear(low, high, areEqual);
      this.clear(top, this.bytes.length, areEqual);
    }
    this.api.__stack_pointer.value = high;
    this.restoredSize ||= this.bytes.length;
    this.isUsed = true;
    this.refusedToGrow = false;
    this.clock = this.argumentList = 0;
    this.hooks = this.idle;
    this.functions.clear();
    this.names.clear();
  }

  /** Calls `module.function` of guest/, and takes over the references to `args`. */
  apply(name: string, args: Pointer[]): Pointer {
    const { api } = this;
    const callee = this.functionNamed(name);
    // CPython has copied the arguments by the time that any nested call comes here.
    this.argumentList ||= api.malloc(4 * MAX_ARGUMENTS);
    const isCallable = callee !== 0 && !args.includes(0) && args.length <= MAX_ARGUMENTS;
    if (isCallable) this.words.set(args, this.argumentList / 4);
    const result = isCallable
      ? api.PyObject_Vectorcall(callee, this.argumentList, args.length, 0)
      : 0;
    for (const argument of args) api.Py_DecRef(argument);
    return result;
  }

  /** A new reference. A list becomes a tuple. */
  toPython(value: Element): Pointer {
    const { api } = this;
    if (typeof value === 'number') {
      if ((value | 0) === value) return api.PyLong_FromLong(value);
      return Number.isInteger(value) ? api.PyLong_FromDouble(value) : api.PyFloat_FromDouble(value);
    }
    if (typeof value === 'boolean') return api.PyBool_FromLong(Number(value));
    if (typeof value === 'string') return this.withCString(value, api.PyUnicode_FromString);
    const tuple = api.PyTuple_New(value.length);
    for (const [nth, item] of value.entries()) api.PyTuple_SetItem(tuple, nth, this.toPython(item));
    return tuple;
  }

  /** As `toPython`, for a name that is passed many times. */
  interned(name: string): Pointer {
    const known = this.names.get(name) || this.toPython(name);
    this.names.set(name, known);
    this.api.Py_IncRef(known);
    return known;
  }

  isInteger(object: Pointer): boolean {
    return this.words[object / 4 + 1] === this.api.PyLong_Type.value;
  }

  /** NaN for what is no number, or too large a one. */
  numberOf(object: Pointer): number {
    const number = this.api.PyFloat_AsDouble(object);
    if (number !== -1 || !this.api.PyErr_Occurred()) return number;
    this.api.PyErr_Clear();
    return Number.NaN;
  }

  /** Empty for what is no string, and for a call that raised. */
  textOf(object: Pointer): string {
    const start = object && this.api.PyUnicode_AsUTF8(object);
    if (start) return this.cStringAt(start);
    this.api.PyErr_Clear();
    return '';
  }

  /** As `textOf`, for a reference that the caller owns and has done with. */
  takeText(object: Pointer): string {
    const text = this.textOf(object);
    this.api.Py_DecRef(object);
    return text;
  }

  /** For a host function to return: it raises `KeyboardInterrupt`. */
  interruption(): Pointer {
    this.api.PyErr_SetNone(this.words[this.api.PyExc_KeyboardInterrupt.value / 4] as Pointer);
    return 0;
  }

  cStringAt(start: Pointer): string {
    return decoder.decode(this.bytes.subarray(start, this.bytes.indexOf(0, start)));
  }

  withCString(text: string, use: (start: Pointer) => Pointer): Pointer {
    const encoded = encoder.encode(`${text}\0`);
    const start = this.api.malloc(encoded.length);
    if (!start) return 0;
    this.bytes.set(encoded, start);
    const result = use(start);
    this.api.free(start);
    return result;
  }

  private functionNamed(name: string): Pointer {
    const known = this.functions.get(name);
    if (known) return known;
    const [file, member = ''] = name.split('.');
    const module = this.withCString(`guest.${file}`, this.api.PyImport_AddModule);
    const found =
      module && this.withCString(member, (at) => this.api.PyObject_GetAttrString(module, at));
    this.functions.set(name, found);
    return found;
  }

  /** Most pages are never touched, and reading one of those is far quicker than writing it. */
  private clear(from: number, to: number, areEqual: Host['areEqual']): void {
    for (let at = from; at < to; at += PAGE) {
      const page = this.bytes.subarray(at, Math.min(at + PAGE, to));
      if (!areEqual?.(page, BLANK)) page.fill(0);
    }
  }

  private grow(wanted: number): boolean {
    this.refusedToGrow ||= wanted > MEMORY_LIMIT;
    if (wanted > MEMORY_LIMIT) return false;
    const { memory } = this.api;
    const size = Math.min(MEMORY_LIMIT, Math.max(wanted, 1.5 * this.bytes.length));
    memory.grow(Math.ceil((size - this.bytes.length) / PAGE));
    this.bytes = new Uint8Array(memory.buffer);
    this.words = new Uint32Array(memory.buffer);
    return true;
  }

  private write(vectors: Pointer, count: number, written: Pointer): void {
    let total = 0;
    for (let nth = 0; nth < count; nth++) {
      const [start = 0, length = 0] = this.words.subarray(vectors / 4 + 2 * nth);
      const end = start + Math.min(length, MAX_WRITE);
      this.hooks.print(() => decoder.decode(this.bytes.subarray(start, end)));
      total += length;
    }
    this.words[written / 4] = total;
  }

  private liveImports(): Record<(typeof LIVE_IMPORTS)[number], Import> {
    const table: Import[] = [];
    const calendar = (seconds: bigint, at: Pointer): void =>
      this.words.set(calendarFields(new Date(1000 * Number(seconds))), at / 4);
    return {
      // Every call of a function written in C comes through here, so the host's need no table slot.
      _PyEM_TrampolineCall_JS: (callee: number, a: number, b: number, c: number) => {
        if (callee < 0) return this.hooks[HOST_FUNCTIONS[-1 - callee] ?? 'tell'](b);
        table[callee] ??= this.api.__indirect_function_table.get(callee);
        return (table[callee] as Import)(a, b, c);
      },
      _Py_CheckEmscriptenSignals_Helper: () => (this.hooks.shouldInterrupt() ? SIGINT : 0),
      emscripten_resize_heap: (wanted: number) => this.grow(wanted >>> 0),
      fd_write: (_file: number, vectors: Pointer, count: number, written: Pointer) =>
        this.write(vectors, count, written),
      random_get: (start: Pointer, length: number) =>
        void this.bytes.fill(7, start, start + length),
      clock_time_get: (_id: number, _precision: bigint, at: Pointer) => {
        const nanoseconds = BigInt(EPOCH + this.clock++) * 1_000_000n;
        new DataView(this.bytes.buffer).setBigUint64(at, nanoseconds, true);
      },
      emscripten_get_now: () => this.clock++,
      emscripten_date_now: () => EPOCH + this.clock++,
      _gmtime_js: calendar,
      _localtime_js: calendar,
    };
  }
}
