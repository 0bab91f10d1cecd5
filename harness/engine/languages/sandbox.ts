import { type Host, TimedOut } from '../host.js';
import type { Detail, Runner } from '../runner.js';
import type { Search } from '../searches/search.js';
import { type Halt, haltedTrace, outputOf, type Trace } from '../trace.js';
import type { Allowance } from './allowance.js';

/** One solution in one interpreter. A call that throws here has left the interpreter unusable. */
export interface Instance {
  /** The steps taken over its life, in the ticks of an `Allowance`. */
  readonly ticks: number;
  /** Runs the solution's top-level code, as a call that returns if all went well. */
  load(ticks: number): Trace;
  /** A call is halted once it has taken more than `ticks`. */
  call(search: Search, detail: Detail, ticks: number): Trace;
  isOutOfMemory(): boolean;
  hasGrown(): boolean;
  /** Offers the interpreter to the next solution, with nothing left of this one. */
  release(): void;
}

/** How many times a timeout is put down to a busy machine before it is believed. */
const RETRIES_WHEN_STARVED = 2;
/** A run hands control back after this much, so that the backstop times calls, not batches. */
const TICKS_PER_RUN = 20;
const CALLS_PER_RUN = 400;

/** Runs one solution in a language's interpreter, and survives whatever the solution does. */
export class Sandbox implements Runner {
  /** What the solution printed as it loaded. */
  loadOutput = '';
  private instance: Instance | undefined;
  private readonly children: Sandbox[] = [];
  /** Shared with the children. */
  private spent = { milliseconds: 0 };
  /** After a fault that took the instance with it, calls go one by one to find which it was. */
  private oneByOne = false;
  private isUntried = true;
  /** Once a search has used up its steps the verdict is settled, and later ones are stopped sooner. */
  private hasOverrun = false;
  /** Stretches the backstop on a busy machine. */
  private timeoutScale = 1;

  constructor(
    readonly host: Host,
    private readonly allowance: Allowance,
    private readonly start: () => Promise<Instance>,
  ) {}

  /** The same solution, with nothing left over from the calls made so far. */
  fork(): Sandbox {
    const sandbox = new Sandbox(this.host, this.allowance, this.start);
    sandbox.spent = this.spent;
    this.children.push(sandbox);
    return sandbox;
  }

  /** Lets the next solution reuse the interpreters of this sandbox and of those made from it. */
  close(): void {
    for (const sandbox of this.children.splice(0)) sandbox.close();
    this.instance?.release();
    this.instance = undefined;
  }

  /** Loads the solution into a new instance. */
  async load(): Promise<Trace> {
    for (let attempt = 0; ; attempt++) {
      const instance = await this.start();
      const ticks = this.allowance.ticksFor(undefined);
      const outcome = this.guarded(instance, attempt, () => instance.load(ticks));
      if (outcome === 'retry') continue;
      if (typeof outcome === 'string') return haltedTrace(outcome);
      this.loadOutput = outputOf(outcome);
      if (outcome.ending.kind === 'returned') this.instance = instance;
      else instance.release();
      return outcome;
    }
  }

  async run(searches: Search[], from: number, detail: Detail): Promise<Trace[]> {
    for (let attempt = 0; ; attempt++) {
      if (this.spent.milliseconds > this.allowance.totalMilliseconds)
        return [haltedTrace('slow', true)];
      const loaded = this.instance ? undefined : await this.load();
      const { instance } = this;
      if (!instance) return [loaded as Trace];
      if (instance.ticks > this.allowance.totalTicks) return [haltedTrace('slow')];
      // Most such faults show on the very first call, so that one goes alone.
      const isAlone = this.oneByOne || this.isUntried;
      const batch = searches.slice(from, from + (isAlone ? 1 : CALLS_PER_RUN));
      const outcome = this.guarded(instance, attempt, () => this.call(instance, batch, detail));
      this.isUntried = false;
      if (typeof outcome !== 'string') return outcome;
      this.instance = undefined;
      if (outcome === 'retry') continue;
      if (batch.length === 1) return [haltedTrace(outcome)];
      this.oneByOne = true;
    }
  }

  /** The traces of the first search, and of some that follow it. */
  private call(instance: Instance, searches: Search[], detail: Detail): Trace[] {
    const pauseAt = instance.ticks + TICKS_PER_RUN;
    const traces: Trace[] = [];
    for (const search of searches) {
      const ticks = this.allowance.ticksFor(search) / (this.hasOverrun ? 10 : 1);
      const trace = instance.call(search, detail, ticks);
      traces.push(trace);
      const { ending } = trace;
      if (ending.kind === 'halted' && ending.reason === 'steps' && search.query)
        this.hasOverrun = true;
      // After either of the first two, the solution may have to be loaded again, which takes time.
      if (
        ending.kind === 'halted' ||
        (ending.kind === 'threw' && ending.lacks) ||
        instance.ticks >= pauseAt
      )
        break;
    }
    return traces;
  }

  /** A string means that the instance is lost. */
  private guarded<T extends object>(
    instance: Instance,
    attempt: number,
    work: () => T,
  ): T | Halt | 'retry' {
    const { cpuMilliseconds, withBackstop } = this.host;
    const before = cpuMilliseconds();
    const allowed = this.allowance.callMilliseconds * this.timeoutScale;
    try {
      return withBackstop(allowed, work);
    } catch (error) {
      if (instance.isOutOfMemory()) return 'memory';
      if (error instanceof TimedOut) {
        // How many times longer the work needs, to get its share of a busy machine.
        // Fresh memory is slow to come by on a busy machine too, and that counts as processor time.
        const starved = Math.max(
          allowed / Math.max(1, cpuMilliseconds() - before),
          instance.hasGrown() ? 3 : 1,
        );
        const wasStarved = starved > 1.5 * this.timeoutScale && attempt < RETRIES_WHEN_STARVED;
        if (wasStarved) this.timeoutScale = Math.min(starved, 20);
        return wasStarved ? 'retry' : 'time';
      }
      // Recursion inside a built-in overflows Node's stack, or the one in WebAssembly's memory.
      if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError)
        return 'recursion';
      throw error;
    } finally {
      this.spent.milliseconds += cpuMilliseconds() - before;
    }
  }
}
