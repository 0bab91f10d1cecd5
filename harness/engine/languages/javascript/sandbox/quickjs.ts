import loadLibrary from '@jitl/quickjs-wasmfile-release-sync/emscripten-module';
import type { Host } from '../../../host.js';
import { KB } from '../../../limits.js';
import { GUEST_FILE, type HostFunctions, type Thrown } from '../probe/protocol.js';
import { guestScript, type Realm } from './caller.js';
import { HOST_FUNCTION } from './frames.js';
import { CappedMemory } from './memory.js';
import { METHODS, QuickArrays } from './quick-arrays.js';
import { type Library, type Pointer, VALUE_BYTES, Values } from './values.js';

/** Small enough that QuickJS notices deep recursion before Node's own stack runs out. */
const STACK_LIMIT = 256 * KB;
const SHORT_STACK = 48 * KB;

/** All that code in the sandbox can call. Only the guest holds these, and no solution does. */
const HOST_FUNCTIONS = [
  'trap',
  'read',
  'miss',
  'peek',
  'affords',
  'copy',
  'change',
  'iterate',
  'wantsLogs',
  'log',
  'wantsMarks',
  'mark',
] as const;
const GUEST_FUNCTIONS = [
  'load',
  'select',
  'call',
  'search',
  'stack',
  'getProperty',
  'elementOf',
  'probeArray',
  'narrowingMethods',
  'quickKeys',
] as const;

/** The one solution that an engine is running. */
interface User {
  host: HostFunctions;
  shouldInterrupt(): boolean;
}

const spares: Engine[] = [];
let started = 0;

/** A QuickJS with a memory of its own, which holds the guest script and nothing else yet. */
export class Engine {
  private readonly runtime: number;
  private readonly context: number;
  private readonly values: Values;
  private readonly guest: Record<(typeof GUEST_FUNCTIONS)[number], Pointer>;
  private readonly arrays: QuickArrays;
  private readonly restore: (() => void) | undefined;
  private user: User | undefined;

  constructor(
    private readonly c: Library,
    readonly memory: CappedMemory,
    host: Host,
  ) {
    const runtime = c._QTS_NewRuntime();
    const context = c._QTS_NewContext(runtime, 0);
    const values = new Values(c, context, memory);
    this.runtime = runtime;
    this.context = context;
    this.values = values;
    c._QTS_RuntimeSetMaxStackSize(runtime, host.stackBytes ?? STACK_LIMIT);
    c._QTS_RuntimeEnableInterruptHandler(runtime);
    c.callbacks = {
      callFunction: (_, _context, self, count, args, id) => this.serve(id - 1, self, count, args),
      shouldInterrupt: () => Number(this.user?.shouldInterrupt() ?? false),
      freeHostRef() {},
    };

    const newFunction = (nth: number): Pointer =>
      values.withCString(HOST_FUNCTION, (name) => c._QTS_NewFunction(context, name, 0, 0, nth + 1));
    const functions = c._QTS_NewObject(context);
    for (const [nth, name] of HOST_FUNCTIONS.entries())
      c._QTS_SetProp(context, functions, values.make(name), newFunction(nth));
    const { pointer } = this.evaluate(guestScript(host), GUEST_FILE) as { pointer: Pointer };
    const guest = values.call(pointer, [{ pointer: functions }]);
    this.guest = Object.fromEntries(
      GUEST_FUNCTIONS.map((name) => [name, values.property(guest, name)]),
    ) as Engine['guest'];
    const methods = METHODS.map((_, nth) => newFunction(HOST_FUNCTIONS.length + nth));
    this.arrays = new QuickArrays(values, this.guest, methods);

    // All of QuickJS's state is in its memory, so a restored engine is as good as a new one.
    // A process that grades one solution should not pay for a snapshot.
    this.restore = started++ === 0 ? undefined : memory.snapshot(host);
  }

  /** Gives the engine to a solution, until it is released. */
  assign(host: HostFunctions, shouldInterrupt: () => boolean): void {
    this.user = { host, shouldInterrupt };
    this.arrays.host = host;
  }

  /** Until the engine is released. It still leaves room for a few hundred calls. */
  shortenStack(): void {
    this.c._QTS_RuntimeSetMaxStackSize(this.runtime, SHORT_STACK);
  }

  /** Offers the engine for reuse. Only for one whose every call came back in the ordinary way. */
  release(): void {
    this.user = undefined;
    if (!this.restore || this.memory.hasGrown || this.memory.refusedToGrow) return;
    this.restore();
    spares.push(this);
  }

  /** What a script evaluates to, as `call` takes it. */
  evaluate(code: string, file: string): { pointer: Pointer } | Thrown {
    const { c, context, values } = this;
    const pointer = values.withCString(file, (name) =>
      values.withCString(code, (start, size) => c._QTS_Eval(context, start, size, name, 0, 0)),
    );
    return values.isException(pointer) ? this.thrown(pointer) : { pointer };
  }

  readonly call: Realm['call'] = (name, args) => {
    const { values } = this;
    const pointer = values.call(this.guest[name], args);
    if (this.memory.refusedToGrow) throw new Error('out of memory');
    const result = values.isException(pointer) ? this.thrown(pointer) : values.read(pointer);
    values.free(pointer);
    return result as ReturnType<Realm['call']>;
  };

  private thrown(exception: Pointer): Thrown {
    const { values } = this;
    const error = this.c._QTS_ResolveException(this.context, exception);
    const [name = '', message = '', stack = ''] = ['name', 'message', 'stack'].map((key) => {
      const pointer = values.property(error, key);
      const text = values.isException(pointer) ? '' : values.read(pointer);
      values.free(pointer);
      return typeof text === 'string' ? text : '';
    });
    values.free(error);
    return { name, message, stack };
  }

  private serve(nth: number, self: Pointer, count: number, start: Pointer): Pointer {
    const { values } = this;
    const { host } = this.user as User;
    const name = HOST_FUNCTIONS[nth];
    if (name === 'trap') return this.arrays.get(self, start);
    if (!name) return this.arrays.narrowBy(nth - HOST_FUNCTIONS.length, self, count, start);
    const args: unknown[] = [];
    for (let at = 0; at < count; at++) args.push(values.read(start + at * VALUE_BYTES));
    const result = Reflect.apply(host[name], host, args);
    return result === undefined ? 0 : values.make(result);
  }
}

export async function acquireEngine(host: Host): Promise<Engine> {
  const spare = spares.pop();
  if (spare) return spare;
  const module = await host.quickjs();
  const memory = new CappedMemory();
  const options: object = {
    wasmMemory: memory,
    printErr(): void {},
    instantiateWasm: (imports: WebAssembly.Imports, use: (made: WebAssembly.Instance) => void) =>
      void WebAssembly.instantiate(module, imports).then(use),
  };
  const library = (await loadLibrary(options)) as unknown as Library;
  return new Engine(library, memory, host);
}
