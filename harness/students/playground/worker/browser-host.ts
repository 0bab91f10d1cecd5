import { build, initialize } from 'esbuild-wasm/esm/browser.js';
import type { Host } from '../../../engine/host.js';
import { KB } from '../../../engine/limits.js';
import type { Backstop } from './backstop.js';
import type { Setup } from './protocol.js';

export async function browserHost(setup: Setup, backstop: Backstop): Promise<Host> {
  const quickjs = WebAssembly.compile(setup.quickjs);
  await initialize({ wasmModule: await WebAssembly.compile(setup.esbuild), worker: false });
  return {
    bundle: build,
    quickjs: () => quickjs,
    guestBundle: () => setup.guest,
    // A worker's own stack is half of Node's, and in Chromium runs out at about 170 KB of this one.
    stackBytes: 128 * KB,
    cpuMilliseconds: backstop.cpuMilliseconds,
    withBackstop: backstop.withBackstop,
  };
}
