import type { SourceFile } from '../../../results/result.js';
import { Detail } from '../../../runner.js';
import type { Argument, Search } from '../../../searches/search.js';
import type { Contract } from '../../../spec/definition.js';
import type { Element } from '../../../spec/order.js';
import type { Ending, Mark, Trace } from '../../../trace.js';
import { FULL_STALLS, type Locate, Recorder } from '../../recorder.js';
import type { Instance } from '../../sandbox.js';
import { spellingsOf } from '../contract.js';
import type { Pointer } from './exports.js';
import { Unwind } from './imports.js';
import type { Hooks, Interpreter } from './interpreter.js';
import type { Lease } from './pool.js';
import {
  endingOf,
  framesOf,
  parsed,
  toWire,
  UNREADABLE,
  type WireFrame,
  withElements,
} from './wire.js';

/** A tick is about 5,000 of Python's jumps and calls, which take as long as 10,000 of JavaScript's. */
const CHECKS_PER_TICK = 100;
/** A stopped call has so many checks to come to its end. After that it is catching the interruption. */
const CHECKS_TO_END = 40;
const NOTHING: Ending = { kind: 'returned-odd', what: 'nothing', text: 'None' };

/** What guest/calls.py loads. */
export interface Bundle {
  /** The entry first. */
  sources: SourceFile[];
  /** Imported, but perhaps not needed. Each gets a stand-in, which fails if it is used. */
  absentPackages: string[];
  /** A function of guest/ that runs the sources and fills `calls.functions`, and its arguments. */
  loader?: [name: string, ...args: unknown[]];
  /** Whether its traces have marks. */
  isInstrumented?: true;
}

/** Sent by `host.tell`. */
type Event =
  | ['miss', index: number | null]
  | ['change' | 'delegate', name: string]
  | ['mark', mark: Omit<Mark, 'reads'>];

/** One solution, loaded in one interpreter, with its steps counted. */
export class PythonInstance implements Instance, Hooks {
  private readonly python: Interpreter;
  private readonly files: string[];
  private recorder!: Recorder;
  private checks = 0;
  /** The count of checks at which the call is interrupted or, if it has been, unwound. */
  private deadline = 0;
  private stalls = 0;
  private ticksToLoad = 0;
  private isLocating = false;
  private isUnwound = false;
  /** Half of all searches raise, and nearly always alike. */
  private lastEnding: [json: string, ending: Ending] = ['', UNREADABLE];

  constructor(
    private readonly lease: Lease,
    private readonly bundle: Bundle,
    private readonly contract: Contract,
    private readonly seed: number,
  ) {
    this.python = lease.interpreter;
    this.files = bundle.sources.map(({ file }) => file);
  }

  get ticks(): number {
    return this.checks / CHECKS_PER_TICK;
  }

  /** The call returns what the loader does. */
  load(ticks: number): Trace {
    const { python, contract } = this;
    const missing = contract.search?.missing;
    const request = JSON.stringify({
      ...this.bundle,
      seed: this.seed,
      names: spellingsOf(contract),
      forgiven: typeof missing === 'object' && 'throws' in missing ? missing.throws : null,
    });
    python.hooks = this;
    this.ticksToLoad = ticks;
    return this.record(undefined, Detail.stacks, ticks, () =>
      python.apply('calls.load', [python.toPython(request)]),
    );
  }

  call(search: Search, detail: Detail, ticks: number): Trace {
    const { python } = this;
    if (this.isUnwound) {
      this.lease.reset();
      this.isUnwound = false;
      const loaded = this.load(this.ticksToLoad);
      if (loaded.ending.kind !== 'returned') return loaded;
    }
    const trace = this.record(search, detail, ticks, () =>
      python.apply(detail === Detail.stacks ? 'calls.replay' : 'calls.call', [
        python.interned(search.name),
        ...search.args.map((argument) => this.argumentOf(argument)),
      ]),
    );
    const { ending } = trace;
    const isNone = ending.kind === 'returned' && ending.value === null;
    if (isNone && !this.expectsNone()) trace.ending = NOTHING;
    return trace;
  }

  isOutOfMemory(): boolean {
    return this.python.refusedToGrow;
  }

  hasGrown(): boolean {
    return this.python.hasGrown;
  }

  release(): void {
    this.lease.release();
  }

  read(index: Pointer): Pointer {
    const element = this.recorder.read(this.python.numberOf(index));
    return this.answer(element);
  }

  copy(count: Pointer): Pointer {
    this.recorder.copy(this.python.numberOf(count));
    return this.python.none;
  }

  tell(json: Pointer): Pointer {
    const { recorder } = this;
    const event = parsed(this.python.textOf(json), (wire: Event) => [...wire] as Event, undefined);
    if (event?.[0] === 'miss') recorder.miss(Number(event[1] ?? Number.NaN));
    else if (event?.[0] === 'change') recorder.change(`${event[1]}`.slice(0, 40));
    else if (event?.[0] === 'delegate') recorder.delegate(`${event[1]}`.slice(0, 40));
    else if (event?.[0] === 'mark') recorder.mark(event[1]);
    return this.answer(undefined);
  }

  print(text: () => string): void {
    const { recorder } = this;
    if (recorder.wantsLogs) recorder.log(withElements(text(), recorder.source));
  }

  shouldInterrupt(): boolean {
    if (this.isLocating || ++this.checks <= this.deadline) return false;
    if (this.recorder.stop) throw new Unwind();
    // It may be looping only because it catches each `MemoryError`.
    this.recorder.halt(this.python.refusedToGrow ? 'memory' : 'steps');
    this.deadline = this.checks + CHECKS_TO_END;
    return true;
  }

  private answer(element: Element | undefined): Pointer {
    const { python } = this;
    if (!this.recorder.stop) return element === undefined ? python.none : python.toPython(element);
    this.deadline = Math.min(this.deadline, this.checks + CHECKS_TO_END);
    return python.interruption();
  }

  /** Where nothing asks for `None`, it is a forgotten `return`. */
  private expectsNone(): boolean {
    const missing = this.contract.search?.missing ?? { returns: null };
    return typeof missing === 'object' && 'returns' in missing && missing.returns === null;
  }

  private argumentOf(argument: Argument): Pointer {
    const { python } = this;
    const made = (name: string, ...args: Element[]): Pointer =>
      python.apply(
        name,
        args.map((each) => python.toPython(each)),
      );
    if (argument.kind === 'array') return made('watched.array', argument.source.length);
    if (argument.kind === 'matrix')
      return made('watched.matrix', argument.source.length / argument.columns, argument.columns);
    if (argument.kind === 'predicate') return made('watched.predicate');
    if (argument.kind === 'comparator')
      return made(
        'watched.comparator',
        argument.magnitude * (argument.order === 'ascending' ? 1 : -1),
      );
    const { value } = argument;
    // A search's target is of the same type as its elements.
    const isElement = this.contract.search && value !== undefined && value !== null;
    return isElement && typeof value !== 'bigint'
      ? python.toPython(value as Element)
      : made('calls.decoded', JSON.stringify(toWire(value)));
  }

  private record(
    search: Search | undefined,
    detail: Detail,
    ticks: number,
    call: () => Pointer,
  ): Trace {
    const { python } = this;
    this.deadline = this.checks + ticks * CHECKS_PER_TICK;
    this.recorder = new Recorder(search, detail, this.locate, this.stalls >= FULL_STALLS);
    python.clock = 0;
    let ending: Ending;
    try {
      ending = this.endingOf(call());
    } catch (error) {
      if (!(error instanceof Unwind)) throw error;
      this.isUnwound = true;
      const lacks = 'the operating system';
      ending = {
        kind: 'threw',
        name: 'OSError',
        message: lacks,
        frames: [],
        accident: 'unknown-name',
        lacks,
      };
    }
    const trace = this.recorder.end(ending);
    const reason = trace.ending.kind === 'halted' && trace.ending.reason;
    if (reason === 'stalled' || reason === 'recursion') this.stalls++;
    return trace;
  }

  /** guest/ gives an ordinary index as it is, and any other ending as JSON. */
  private endingOf(result: Pointer): Ending {
    const { python } = this;
    if (result && python.isInteger(result)) {
      const value = python.numberOf(result);
      python.api.Py_DecRef(result);
      return { kind: 'returned', value };
    }
    const json = python.takeText(result);
    if (json === '' && python.refusedToGrow)
      return { kind: 'halted', reason: 'memory', frames: [] };
    if (json !== this.lastEnding[0] || json.includes('\\ue000'))
      this.lastEnding = [json, endingOf(json, this.files, this.recorder.source)];
    return this.lastEnding[1];
  }

  private readonly locate: Locate = () => {
    if (this.isLocating) return { frames: [] };
    this.isLocating = true;
    try {
      const json = this.python.takeText(this.python.apply('stack.locate', []));
      const read = ([frames, slice]: [WireFrame[], number[] | null]): ReturnType<Locate> => ({
        frames: framesOf(frames, this.files),
        ...(slice && { slice: { from: Number(slice[0]), length: Number(slice[1]) } }),
      });
      return parsed(json, read, { frames: [] });
    } finally {
      this.isLocating = false;
    }
  };
}
