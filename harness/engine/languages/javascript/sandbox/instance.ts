import type { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten-core';
import type { Detail, Try } from '../../../runner.js';
import type { Search } from '../../../searches/search.js';
import type { Contract } from '../../../spec/definition.js';
import type { Frame, Trace } from '../../../trace.js';
import type { Allowance } from '../../allowance.js';
import type { Instance } from '../../sandbox.js';
import type { Script } from '../script.js';
import { decodeTraces } from './decode-traces.js';
import { encodeBatch } from './encode-batch.js';
import { framesOf, SOLUTION_FILE } from './frames.js';
import { loadArguments } from './guest-script.js';
import type { Engine } from './quickjs.js';
import { endingOfThrow } from './thrown.js';

/** A run hands control back after this many ticks, so that the backstop times calls, not batches. */
const TICKS_PER_RUN = 50;

type GuestArgument = string | number | boolean | QuickJSHandle;

/** One solution, loaded in one engine, with its steps counted. */
export class QuickJSInstance implements Instance {
  /** Counted over the instance's life. */
  ticks = 0;
  private readonly context: QuickJSContext;
  private readonly guest: QuickJSHandle;
  private readonly progress: QuickJSHandle;
  private searches: Search[] = [];
  private nextInBatch = -1;
  private hasOverspent = false;
  private watch = { runTicks: 0, call: -1, callTicks: 0, overspent: -1 };

  constructor(
    private readonly engine: Engine,
    private readonly program: Script,
    private readonly contract: Contract,
    seed: number,
    private readonly allowance: Allowance,
  ) {
    const { context } = engine;
    this.context = context;
    this.guest = engine.guest;
    this.progress = context.getProp(this.guest, 'progress');
    this.callGuest('install', seed).unwrap();
    context.runtime.setInterruptHandler(() => this.shouldInterrupt());
  }

  /** Runs the solution's module. See the guest's `load`. */
  load(): Trace {
    const factory = this.context.evalCode(this.program.code, SOLUTION_FILE, { type: 'global' });
    if (factory.error) {
      const {
        name = 'SyntaxError',
        message = '',
        stack = '',
      } = this.context.dump(factory.error) ?? {};
      const ending = endingOfThrow(name, message, framesOf(stack, this.program));
      return { reads: [], readCount: 0, copied: 0, ending };
    }
    return this.record(0, 'load', factory.value, ...loadArguments(this.contract))[0] as Trace;
  }

  /** The traces of `searches[from]` and of some that follow it, up to `until`. */
  run(searches: Search[], from: number, until: number, detail: Detail): Trace[] {
    if (searches !== this.searches || from !== this.nextInBatch) {
      const { json, hasEscapes } = encodeBatch(searches);
      this.callGuest('prepare', json, hasEscapes).unwrap();
      if (searches[0] && 'switches' in searches[0]) {
        const tries = (searches as Try[]).map(({ switches, fuel }) => [switches, fuel]);
        this.callGuest('prepareTries', JSON.stringify(tries)).unwrap();
      }
      this.searches = searches;
    }
    const traces = this.record(from, 'run', from, until, detail);
    this.nextInBatch = from + traces.length;
    return traces;
  }

  isOutOfMemory(): boolean {
    return this.engine.isOutOfMemory();
  }

  hasGrown(): boolean {
    return this.engine.hasGrown();
  }

  release(): void {
    this.engine.release();
  }

  private record(from: number, name: 'load' | 'run', ...args: GuestArgument[]): Trace[] {
    const { context } = this;
    this.watch = { runTicks: 0, call: -1, callTicks: 0, overspent: -1 };
    const result = this.callGuest(name, ...args);
    if (this.engine.isOutOfMemory()) throw new Error('out of memory');
    if (result.error && this.progressOf('running') < 0) {
      throw new Error(`the sandbox failed: ${JSON.stringify(context.dump(result.error))}`);
    }
    const interruptedAt = result.error ? this.framesOfInterruption(result.error) : [];
    const flushed = (result.error ? this.callGuest('recover') : result)
      .unwrap()
      .consume((text) => context.getString(text));
    const traces = context.getProp(this.guest, 'eventBuffer').consume((buffer) =>
      // Decoded where it lies: a copy outside the heap for each batch would hurry the collector.
      context.getArrayBuffer(buffer).consume(({ value }) => {
        const events = new Float64Array(value.buffer, value.byteOffset, value.length / 8);
        return decodeTraces(flushed, events, (stack) => framesOf(stack, this.program));
      }),
    );

    // A promise can swallow the interruption, so the ending that the guest wrote is not enough.
    const overspent = traces[this.watch.overspent - from];
    if (overspent) overspent.ending = { kind: 'halted', reason: 'steps', frames: interruptedAt };
    return traces;
  }

  private framesOfInterruption(error: QuickJSHandle): Frame[] {
    const { context } = this;
    const stack = context.getProp(error, 'stack');
    return context.typeof(stack) === 'string'
      ? framesOf(context.getString(stack), this.program)
      : [];
  }

  /** Reads plain fields only: no code may run in the guest from here. */
  private shouldInterrupt(): boolean {
    const { watch, context } = this;
    this.ticks++;
    if (this.engine.isOutOfMemory()) return true;
    if (++watch.runTicks >= TICKS_PER_RUN) context.setProp(this.progress, 'pause', context.true);
    const call = this.progressOf('running');
    if (call < 0) return false;
    // A solution that catches the cut-off is stopped here.
    if (this.progressOf('isCutOff')) return true;
    watch.callTicks = call === watch.call ? watch.callTicks + 1 : 1;
    watch.call = call;
    const allowed = this.allowance.ticksFor(this.searches[call]);
    // Once a call has used up its steps the verdict is settled, and later ones are stopped sooner.
    if (watch.callTicks <= (this.hasOverspent ? allowed / 10 : allowed)) return false;
    this.hasOverspent = this.contract.search !== undefined;
    watch.overspent = call;
    context.setProp(this.progress, 'pause', context.true);
    return true;
  }

  private progressOf(key: 'running' | 'isCutOff'): number {
    return this.context
      .getProp(this.progress, key)
      .consume((handle) => this.context.getNumber(handle));
  }

  private callGuest(
    name: string,
    ...args: GuestArgument[]
  ): ReturnType<QuickJSContext['callFunction']> {
    const { context } = this;
    const handles = args.map((argument) => {
      if (typeof argument === 'string') return context.newString(argument);
      if (typeof argument === 'number') return context.newNumber(argument);
      return typeof argument === 'boolean' ? context[`${argument}`] : argument;
    });
    const result = context
      .getProp(this.guest, name)
      .consume((callable) => context.callFunction(callable, context.undefined, handles));
    for (const handle of handles) handle.dispose();
    return result;
  }
}
