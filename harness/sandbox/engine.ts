import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
} from 'quickjs-emscripten-core';
import { KB, MB } from '../files/limits.js';
import { MEMORY_LIMIT } from './allowance.js';

const INITIAL_MEMORY = 16 * MB;
const PAGE = 64 * KB;
/** Small enough that QuickJS notices deep recursion before Node's own stack runs out. */
const STACK_LIMIT = 256 * KB;

/** A QuickJS with a memory of its own. It is never reused or freed, only dropped. */
export interface Engine {
  context: QuickJSContext;
  isOutOfMemory(): boolean;
}

let compiled: Promise<WebAssembly.Module> | undefined;

function compiledModule(): Promise<WebAssembly.Module> {
  const path = createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm');
  return readFile(path).then((bytes) => WebAssembly.compile(bytes));
}

export async function newEngine(): Promise<Engine> {
  compiled ??= compiledModule();
  // QuickJS's own setMemoryLimit does not hold in this build. A maximum on the memory does.
  const wasmMemory = new WebAssembly.Memory({
    initial: INITIAL_MEMORY / PAGE,
    maximum: MEMORY_LIMIT / PAGE,
  });
  let refusedToGrow = false;
  wasmMemory.grow = (pages: number): number => {
    refusedToGrow = true;
    const before = WebAssembly.Memory.prototype.grow.call(wasmMemory, pages);
    refusedToGrow = false;
    return before;
  };
  const quiet = { printErr: (): void => {} };
  const quickjs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, {
      wasmModule: await compiled,
      wasmMemory,
      emscriptenModule: quiet as object,
    }),
  );
  const context = quickjs.newContext();
  context.runtime.setMaxStackSize(STACK_LIMIT);
  return { context, isOutOfMemory: () => refusedToGrow };
}
