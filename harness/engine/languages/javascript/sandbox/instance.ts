import type { Detail } from '../../../runner.js';
import type { Search } from '../../../searches/search.js';
import type { Contract } from '../../../spec/definition.js';
import { blankTrace, type Trace } from '../../../trace.js';
import { FULL_STALLS } from '../../recorder.js';
import type { Instance } from '../../sandbox.js';
import { SOLUTION_FILE } from '../probe/protocol.js';
import type { Script } from '../script.js';
import { Caller } from './caller.js';
import { framesOf } from './frames.js';
import type { Engine } from './quickjs.js';
import { endingOfThrow } from './thrown.js';

const MORE_TICKS_THAN_A_PASS = 40;

/** One solution, loaded in one engine, with its steps counted. */
export class QuickJSInstance implements Instance {
  /** Counted over the instance's life. */
  ticks = 0;
  private readonly caller: Caller;
  /** The count of ticks past which the call is interrupted. */
  private deadline = 0;
  private overflows = 0;

  constructor(
    private readonly engine: Engine,
    private readonly program: Script,
    private readonly contract: Contract,
    private readonly seed: number,
  ) {
    this.caller = new Caller({
      call: engine.call,
      framesOf: (stack) => framesOf(stack, program),
      nameAsWritten: (name) => program.nameAsWritten(name),
    });
    engine.assign(this.caller, () => this.shouldInterrupt());
  }

  load(ticks: number): Trace {
    this.deadline = this.ticks + ticks;
    const script = this.engine.evaluate(this.program.code, SOLUTION_FILE);
    if ('pointer' in script) return this.timed(this.caller.load(script, this.contract, this.seed));
    const { name, message, stack } = script;
    const ending = endingOfThrow(name || 'SyntaxError', message, framesOf(stack, this.program));
    return blankTrace(ending);
  }

  call(search: Search, detail: Detail, ticks: number): Trace {
    this.deadline = this.ticks + ticks;
    const trace = this.timed(this.caller.call(search, detail));
    const { ending } = trace;
    const overflows = ending.kind === 'halted' && ending.reason === 'recursion' && search.query;
    if (overflows && ++this.overflows === FULL_STALLS) this.engine.shortenStack();
    return trace;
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

  private timed(trace: Trace): Trace {
    if (this.ticks <= this.deadline) return trace;
    // A promise can swallow the interruption, and let the call end in some other way.
    if (trace.ending.kind !== 'halted')
      trace.ending = { kind: 'halted', reason: 'steps', frames: [] };
    return trace;
  }

  private shouldInterrupt(): boolean {
    // A solution that catches its cut-off is stopped here.
    const isStopped = this.caller.recorder.stop !== undefined;
    if (isStopped) this.deadline++;
    if (this.ticks === MORE_TICKS_THAN_A_PASS) this.program.origin.host.optimise?.();
    return ++this.ticks > this.deadline || isStopped || this.isOutOfMemory();
  }
}
