import { TimedOut } from '../host.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { type Halt, haltedTrace, type Trace } from '../trace.js';
import { type Allowance, allowanceFor } from './allowance.js';
import type { Program } from './javascript/compile/compile.js';
import type { Detail } from './javascript/probe/protocol.js';
import { Instance } from './javascript/sandbox/instance.js';
import { acquireEngine, type Engine } from './javascript/sandbox/quickjs.js';

/** Something that makes a solution's calls. */
export interface Runner {
  /** The traces of `searches[from]` and of some that follow it: at least one. */
  run(searches: Search[], from: number, detail: Detail): Promise<Trace[]>;
}

/** How many times a timeout is put down to a busy machine before it is believed. */
const RETRIES_WHEN_STARVED = 2;

/** Runs one solution in QuickJS, and survives whatever the solution does. */
export class Sandbox implements Runner {
  private instance: Instance | undefined;
  private readonly offshoots: Sandbox[] = [];
  /** Shared with the offshoots. */
  private spent = { milliseconds: 0 };
  /** After a fault that took the instance with it, calls go one by one to find which it was. */
  private oneByOne = false;
  private isUntried = true;
  /** Stretches the backstop on a busy machine. */
  private patienceFactor = 1;

  constructor(
    private readonly program: Program,
    private readonly contract: Contract,
    private readonly seed: number,
    private spareEngine?: Engine,
    private readonly allowance: Allowance = allowanceFor(contract),
  ) {}

  /** The same solution, with nothing left over from the calls made so far. */
  afresh(): Sandbox {
    const sandbox = new Sandbox(this.program, this.contract, this.seed);
    sandbox.spent = this.spent;
    this.offshoots.push(sandbox);
    return sandbox;
  }

  /** Lets the next solution reuse the engines of this sandbox and of those made from it. */
  close(): void {
    for (const sandbox of this.offshoots.splice(0)) sandbox.close();
    this.instance?.engine.release();
    this.instance = undefined;
  }

  /** Loads the solution into a new instance. The trace is that of the guest's `load`. */
  async load(): Promise<Trace> {
    for (let attempt = 0; ; attempt++) {
      const engine = this.spareEngine ?? (await acquireEngine(this.program.host));
      this.spareEngine = undefined;
      const instance = new Instance(engine, this.program, this.contract, this.seed, this.allowance);
      const outcome = this.guarded(instance, attempt, () => instance.load());
      if (outcome === 'retry') continue;
      if (typeof outcome === 'string') return haltedTrace(outcome);
      if (outcome.ending.kind === 'returned') this.instance = instance;
      else engine.release();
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
      const until = isAlone ? from + 1 : searches.length;
      const outcome = this.guarded(instance, attempt, () =>
        instance.run(searches, from, until, detail),
      );
      this.isUntried = false;
      if (typeof outcome !== 'string') return outcome;
      this.instance = undefined;
      if (outcome === 'retry') continue;
      if (until === from + 1) return [haltedTrace(outcome)];
      this.oneByOne = true;
    }
  }

  /** A string means that the instance is lost. */
  private guarded<T extends object>(
    { engine }: Instance,
    attempt: number,
    work: () => T,
  ): T | Halt | 'retry' {
    const { cpuMilliseconds, withBackstop } = this.program.host;
    const before = cpuMilliseconds();
    const allowed = this.allowance.callMilliseconds * this.patienceFactor;
    try {
      return withBackstop(allowed, work);
    } catch (error) {
      if (engine.isOutOfMemory()) return 'memory';
      if (error instanceof TimedOut) {
        // How many times longer the work needs, to get its share of a busy machine.
        // Fresh memory is slow to come by on a busy machine too, and that counts as processor time.
        const starved = Math.max(
          allowed / Math.max(1, cpuMilliseconds() - before),
          engine.hasGrown() ? 3 : 1,
        );
        const wasStarved = starved > 1.5 * this.patienceFactor && attempt < RETRIES_WHEN_STARVED;
        if (wasStarved) this.patienceFactor = Math.min(starved, 20);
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
