import type { Detail } from '../../../runner.js';
import type { Search } from '../../../searches/search.js';
import type { Contract } from '../../../spec/definition.js';
import type { Trace } from '../../../trace.js';
import type { Allowance } from '../../allowance.js';
import type { Instance } from '../../sandbox.js';
import type { Script } from '../script.js';
import { Caller } from './caller.js';
import { endingOfThrow } from './endings.js';
import { framesOf, SOLUTION_FILE } from './frames.js';
import type { Engine } from './quickjs.js';

/** A run hands control back after this much, so that the backstop times calls, not batches. */
const TICKS_PER_RUN = 20;
const CALLS_PER_RUN = 400;

/** One solution, loaded in one engine, with its steps counted. */
export class QuickJSInstance implements Instance {
  /** Counted over the instance's life. */
  ticks = 0;
  private readonly caller: Caller;
  /** The count of ticks past which the call is interrupted. */
  private deadline = 0;
  private hasOverspent = false;

  constructor(
    private readonly engine: Engine,
    private readonly program: Script,
    private readonly contract: Contract,
    private readonly seed: number,
    private readonly allowance: Allowance,
  ) {
    this.caller = new Caller({ call: engine.call, framesOf: (stack) => framesOf(stack, program) });
    engine.assign(this.caller, () => this.shouldInterrupt());
  }

  load(): Trace {
    return this.counted(undefined, () => {
      const script = this.engine.evaluate(this.program.code, SOLUTION_FILE);
      if ('pointer' in script) return this.caller.load(script, this.contract, this.seed);
      const { name, message, stack } = script;
      const ending = endingOfThrow(name || 'SyntaxError', message, framesOf(stack, this.program));
      return { reads: [], readCount: 0, copied: 0, ending };
    });
  }

  run(searches: Search[], from: number, until: number, detail: Detail): Trace[] {
    const pauseAt = this.ticks + TICKS_PER_RUN;
    const traces: Trace[] = [];
    for (const search of searches.slice(from, Math.min(until, from + CALLS_PER_RUN))) {
      const trace = this.counted(search, () => this.caller.call(search, detail));
      traces.push(trace);
      if (trace.ending.kind === 'halted' || this.ticks >= pauseAt) break;
    }
    return traces;
  }

  isOutOfMemory(): boolean {
    return this.engine.memory.refusedToGrow;
  }

  hasGrown(): boolean {
    return this.engine.memory.hasGrown;
  }

  release(): void {
    this.engine.release();
  }

  private counted(search: Search | undefined, call: () => Trace): Trace {
    const allowed = this.allowance.ticksFor(search);
    // Once a call has used up its steps the verdict is settled, and later ones are stopped sooner.
    this.deadline = this.ticks + (this.hasOverspent ? allowed / 10 : allowed);
    const trace = call();
    if (this.ticks <= this.deadline) return trace;
    this.hasOverspent = this.contract.search !== undefined;
    // A promise can swallow the interruption, and let the call end in some other way.
    if (trace.ending.kind !== 'halted')
      trace.ending = { kind: 'halted', reason: 'steps', frames: [] };
    return trace;
  }

  private shouldInterrupt(): boolean {
    // A solution that catches its cut-off is stopped here.
    const isStopped = this.caller.recorder.stop !== undefined;
    if (isStopped) this.deadline++;
    return ++this.ticks > this.deadline || isStopped || this.isOutOfMemory();
  }
}
