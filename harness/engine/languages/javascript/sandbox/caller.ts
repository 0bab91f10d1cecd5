import type { Host } from '../../../host.js';
import { Detail } from '../../../runner.js';
import type { Argument, Search } from '../../../searches/search.js';
import { type ArraySource, elementAt } from '../../../searches/sources/array-source.js';
import type { Contract } from '../../../spec/definition.js';
import type { Ending, Frame, Trace } from '../../../trace.js';
import { FULL_STALLS, type Locate, Recorder } from '../../recorder.js';
import { endingOfReturn } from '../../wire.js';
import type * as Guest from '../probe/guest.js';
import {
  ESCAPE,
  type HostFunctions,
  type Thrown,
  type Wire,
  type WireEnding,
  type WireMark,
} from '../probe/protocol.js';
import { endingOfThrow } from './thrown.js';

/** A JavaScript realm in which probe/guest.ts has been loaded. */
export interface Realm {
  /** An object is what escaped from the guest, which catches all but an interruption. */
  call(name: keyof typeof Guest, args: unknown[]): number | string | true | Thrown | undefined;
  framesOf(stack: string): Frame[];
  /** Where the code that runs has renamed a variable. */
  nameAsWritten?(name: string): string;
}

/** Evaluates to a function from the host's functions to the guest's. It leaves no global behind. */
export function guestScript(host: Host): string {
  return `(function (probemarkHost) {"use strict";${host.guestBundle()};return guest})`;
}

function escaped(_key: string, value: unknown): unknown {
  if (value === undefined) return `${ESCAPE}u`;
  if (typeof value === 'bigint') return `${ESCAPE}n${value}`;
  return typeof value === 'string' && value.startsWith(ESCAPE) ? `${ESCAPE}s${value}` : value;
}

function toWire(value: unknown): Wire {
  const isPlain = typeof value === 'number' || typeof value === 'boolean';
  return isPlain ? value : JSON.stringify(value, escaped);
}

function wireOf(argument: Argument): Wire {
  if (argument.kind === 'value') return toWire(argument.value);
  if (argument.kind !== 'comparator') return argument.kind === 'matrix' ? argument.columns : 0;
  return argument.order === 'descending' ? -argument.magnitude : argument.magnitude;
}

function haveSameForm({ name, args }: Search, other: Search): boolean {
  if (name !== other.name || args.length !== other.args.length) return false;
  for (let nth = 0; nth < args.length; nth++)
    if (args[nth]?.kind !== other.args[nth]?.kind) return false;
  return true;
}

/** The host's side of one solution, in QuickJS or in Node: it makes the calls, and records them. */
export class Caller implements HostFunctions {
  recorder: Recorder = new Recorder(undefined, Detail.quiet, () => ({ frames: [] }));
  /** Of every call so far, as a solution may keep an array and read it in a later one. */
  private readonly sources: (ArraySource | undefined)[] = [];
  private selected: { search: Search; detail: Detail } | undefined;
  private stalls = 0;
  /** Where the slice of the current read starts, and its length. */
  private sliceFrom = 0;
  private sliceLength = -1;
  private lastThrow: Ending | undefined;

  constructor(private readonly realm: Realm) {}

  /** `script` is what the solution's code evaluates to. See the guest's `load`. */
  load(script: unknown, { functions, search }: Contract, seed: number): Trace {
    const missing = search?.missing;
    const forgiven = typeof missing === 'object' && 'throws' in missing ? missing.throws : '';
    const request = JSON.stringify({ names: Object.keys(functions), forgiven, seed });
    this.recorder = new Recorder(undefined, Detail.stacks, this.locate);
    return this.end(this.realm.call('load', [script, request]));
  }

  call(search: Search, detail: Detail): Trace {
    const { name, args } = search;
    const { realm } = this;
    this.recorder = new Recorder(search, detail, this.locate, this.stalls >= FULL_STALLS);
    const { source } = this.recorder;
    if (
      !this.selected ||
      detail !== this.selected.detail ||
      !haveSameForm(search, this.selected.search)
    ) {
      const initials = args.map(({ kind }) => kind[0]).join('');
      realm.call('select', [name, initials, detail === Detail.stacks]);
      this.selected = { search, detail };
    }
    const number = this.sources.push(source) - 1;
    const length = source?.length ?? 0;
    const target = args.length === 2 && args[0]?.kind === 'array' && wireOf(args[1] as Argument);
    return this.end(
      typeof target === 'number' && args[1]?.kind === 'value'
        ? realm.call('search', [number, length, target])
        : realm.call('call', [number, length, ...args.map(wireOf)]),
    );
  }

  read(source: number, place: number, from: number, length: number): Wire | undefined {
    const { recorder } = this;
    this.sliceFrom = from;
    this.sliceLength = length;
    const element = recorder.read(place);
    if (recorder.stop) return undefined;
    return source === this.sources.length - 1 ? toWire(element) : this.peek(source, place);
  }

  miss(index: number, from: number, length: number): boolean {
    this.sliceFrom = from;
    this.sliceLength = length;
    this.recorder.miss(index);
    return !this.recorder.stop;
  }

  peek(source: number, place: number): Wire {
    return toWire(elementAt(this.sources[source] as ArraySource, place));
  }

  affords(probes: number): boolean {
    return this.recorder.affords(probes);
  }

  copy(elements: number): void {
    this.recorder.copy(elements);
  }

  change(operation: string): void {
    this.recorder.change(operation);
  }

  iterate(): void {
    this.recorder.iterate();
  }

  wantsLogs(): boolean {
    return this.recorder.wantsLogs;
  }

  log(json: string): void {
    this.recorder.log(JSON.parse(json));
  }

  wantsMarks(): boolean {
    return this.recorder.wantsMarks;
  }

  mark(json: string): void {
    const [kind, site, ...values] = JSON.parse(json) as WireMark;
    this.recorder.mark({ kind, site, values });
  }

  private end(result: ReturnType<Realm['call']>): Trace {
    const trace = this.recorder.end(this.endingOf(result));
    const reason = trace.ending.kind === 'halted' && trace.ending.reason;
    if (reason === 'stalled' || reason === 'recursion') this.stalls++;
    return trace;
  }

  private endingOf(result: ReturnType<Realm['call']>): Ending {
    if (typeof result === 'number') return { kind: 'returned', value: result };
    if (result === true) return this.lastThrow as Ending;
    if (typeof result !== 'string')
      return { kind: 'halted', reason: 'steps', frames: this.realm.framesOf(result?.stack ?? '') };
    const wire = JSON.parse(result) as WireEnding;
    if (wire[0] !== 'threw') return endingOfReturn(wire);
    const { name, message, stack } = wire[1];
    const inOwnNames = message.replace(
      /^[\w$]+(?= is not (initialized|a function)$)/,
      (variable) => this.realm.nameAsWritten?.(variable) ?? variable,
    );
    this.lastThrow = endingOfThrow(name, inOwnNames, this.realm.framesOf(stack));
    return this.lastThrow;
  }

  private readonly locate: Locate = () => {
    // Near the end of the stack, there may be no room to take it.
    const stack = this.realm.call('stack', []);
    return {
      frames: typeof stack === 'string' ? this.realm.framesOf(stack) : [],
      ...(this.sliceLength >= 0 && { slice: { from: this.sliceFrom, length: this.sliceLength } }),
    };
  };
}
