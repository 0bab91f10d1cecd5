import { url as inspectorUrl } from 'node:inspector';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Context, createContext, runInContext } from 'node:vm';
import type { Host } from '../engine/host.js';
import { GUEST_FILE } from '../engine/languages/javascript/probe/protocol.js';
import { Caller, guestScript } from '../engine/languages/javascript/sandbox/caller.js';
import { Script } from '../engine/languages/javascript/script.js';
import type { Solution } from '../engine/languages/language.js';
import type { Detail, Runner } from '../engine/runner.js';
import type { Search } from '../engine/searches/search.js';
import type { Contract } from '../engine/spec/definition.js';
import type { Trace } from '../engine/trace.js';
import { withBackstop } from '../load/host/backstop.js';

/** Only for code that ends in the sandbox but not in Node. */
const BACKSTOP_MILLISECONDS = 20_000;

export function isDebugging(): boolean {
  return inspectorUrl() !== undefined;
}

/** Loads the guest into one of Node's realms. */
function callerIn(context: Context, host: Host): Caller {
  const caller: Caller = new Caller({
    call: (name, args) => guest[name](...args),
    framesOf: () => [],
  });
  const guest = runInContext(guestScript(host), context, { filename: GUEST_FILE })(caller);
  return caller;
}

/**
 * Runs the student's own code in this process, where a debugger can stop in it. It gets a realm
 * of its own, with the same array and recorder as the sandbox. Each call runs in the sandbox
 * first, and one that does not end there is skipped here, since it would hang Node.
 */
export class InProcess implements Runner {
  private caller: Caller | undefined;

  constructor(
    private readonly solution: Solution,
    private readonly contract: Contract,
    private readonly seed: number,
    /** The folder that the solution's file names are relative to. */
    private readonly root: string,
  ) {}

  async run(searches: Search[], from: number, detail: Detail): Promise<Trace[]> {
    // Someone at a breakpoint wants to step through the endless loop too.
    if (isDebugging()) return this.call(searches.slice(from, from + 1), detail);
    const sandboxed = await this.solution.sandbox.run(searches, from, detail);
    const ends = ({ ending }: Trace): boolean =>
      ending.kind !== 'halted' && ending.kind !== 'cut-off';
    const safe = searches
      .slice(from, from + sandboxed.length)
      .filter((_, nth) => ends(sandboxed[nth] as Trace));
    const traces = withBackstop(BACKSTOP_MILLISECONDS, () => this.call(safe, detail));
    return sandboxed.map((trace) => (ends(trace) ? (traces.shift() as Trace) : trace));
  }

  private call(searches: Search[], detail: Detail): Trace[] {
    this.caller ??= this.load(createContext());
    const { caller } = this;
    return searches.map((search) => caller.call(search, detail));
  }

  private load(context: Context): Caller {
    const program = Script.of(this.solution.program);
    const caller = callerIn(context, program.origin.host);
    const map = program.origin.sourceMap();
    const sources = map.sources.map((file) =>
      file === null ? null : pathToFileURL(resolve(this.root, file)).href,
    );
    const inlineMap = Buffer.from(JSON.stringify({ ...map, sources })).toString('base64');
    // In two parts, or tools would take it for this file's own map.
    const comment = `//# source${'MappingURL'}=data:application/json;base64,${inlineMap}`;
    const filename = resolve(this.root, 'solution.bundled.js');
    const script = runInContext(`${program.code}\n${comment}`, context, { filename });
    caller.load(script, this.contract, this.seed);
    return caller;
  }
}
