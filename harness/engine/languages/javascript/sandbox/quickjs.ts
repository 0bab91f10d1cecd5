import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import type { Host } from '../../../host.js';
import { KB, MB } from '../../../limits.js';
import { MEMORY_LIMIT } from '../../allowance.js';
import { GUEST_FILE } from '../probe/protocol.js';
import { guestScript } from './guest-script.js';

const INITIAL_MEMORY = 16 * MB;
const PAGE = 64 * KB;
/** Small enough that QuickJS notices deep recursion before Node's own stack runs out. */
const STACK_LIMIT = 256 * KB;

/** A QuickJS with a memory of its own, which holds the guest script and nothing else yet. */
export interface Engine {
  context: QuickJSContext;
  /** The exports of probe/guest.ts. */
  guest: QuickJSHandle;
  isOutOfMemory(): boolean;
  hasGrown(): boolean;
  /** Offers the engine for reuse. Only for one whose every call came back in the ordinary way. */
  release(): void;
}

const spares: Engine[] = [];
let started = 0;

/** QuickJS's own setMemoryLimit does not hold in this build. A maximum on the memory does. */
function cappedMemory(): { memory: WebAssembly.Memory; isOutOfMemory(): boolean } {
  const memory = new WebAssembly.Memory({
    initial: INITIAL_MEMORY / PAGE,
    maximum: MEMORY_LIMIT / PAGE,
  });
  let refusedToGrow = false;
  memory.grow = (pages: number): number => {
    refusedToGrow = true;
    const before = WebAssembly.Memory.prototype.grow.call(memory, pages);
    refusedToGrow = false;
    return before;
  };
  return { memory, isOutOfMemory: () => refusedToGrow };
}

/** A plain loop: `every` is slow over four million words. */
function isAllZero({ buffer, byteOffset }: Uint8Array): boolean {
  const words = new Int32Array(buffer, byteOffset, PAGE / 4);
  for (let nth = 0; nth < words.length; nth++) if (words[nth] !== 0) return false;
  return true;
}

/** Returns a function that puts every byte of the memory back as it is now. */
function snapshot(memory: WebAssembly.Memory, { areEqual }: Host): () => void {
  const blank = new Uint8Array(PAGE);
  const isBlank = (page: Uint8Array): boolean => areEqual?.(page, blank) ?? isAllZero(page);
  const pages = Array.from({ length: INITIAL_MEMORY / PAGE }, (_, nth) => {
    const page = new Uint8Array(memory.buffer, nth * PAGE, PAGE);
    return { page, saved: isBlank(page) ? undefined : page.slice() };
  });
  // Most pages are never touched, and reading one of those is far quicker than writing it.
  return () => {
    for (const { page, saved } of pages) {
      if (saved) page.set(saved);
      else if (!areEqual?.(page, blank)) page.fill(0);
    }
  };
}

async function newEngine(host: Host): Promise<Engine> {
  // A process that grades one solution should not pay for a snapshot.
  const isFirst = started++ === 0;
  const { memory, isOutOfMemory } = cappedMemory();
  const emscriptenModule: object = { printErr: (): void => {} };
  const quickjs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmModule: await host.quickjs(), wasmMemory: memory, emscriptenModule }),
  );
  const context = quickjs.newContext();
  context.runtime.setMaxStackSize(host.stackBytes ?? STACK_LIMIT);
  // Turned on before the snapshot, which would otherwise turn it off again behind the library's back.
  context.runtime.setInterruptHandler(() => false);
  const guest = context.evalCode(guestScript(host), GUEST_FILE, { type: 'global' }).unwrap();

  // All of QuickJS's state is in its memory, so a restored engine is as good as a new one.
  const restore = isFirst ? undefined : snapshot(memory, host);
  const engine: Engine = {
    context,
    guest,
    isOutOfMemory,
    hasGrown: () => memory.buffer.byteLength > INITIAL_MEMORY,
    release() {
      if (!restore || engine.hasGrown()) return;
      restore();
      spares.push(engine);
    },
  };
  return engine;
}

export async function acquireEngine(host: Host): Promise<Engine> {
  return spares.pop() ?? newEngine(host);
}
