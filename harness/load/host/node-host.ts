import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Host, PythonRuntime } from '../../engine/host.js';
import { packageRoot } from '../../package-root.js';
import { cpuMilliseconds, withBackstop } from './backstop.js';
import { optimise } from './v8-tuning.js';

// Importing esbuild would make Node scan it for exports first, which a cold start feels.
const load = createRequire(import.meta.url);

export const QUICKJS_WASM = '@jitl/quickjs-wasmfile-release-sync/wasm';

let quickjs: Promise<WebAssembly.Module> | undefined;
let python: Promise<PythonRuntime> | undefined;
let guestBundle: string | undefined;

export const nodeHost: Host = {
  bundle: (options) => (load('esbuild') as typeof import('esbuild')).build(options),
  quickjs() {
    quickjs ??= WebAssembly.compile(readFileSync(load.resolve(QUICKJS_WASM)));
    return quickjs;
  },
  guestBundle() {
    guestBundle ??= readFileSync(join(packageRoot, 'dist/guest.js'), 'utf8');
    return guestBundle;
  },
  python() {
    python ??= import('./python-runtime.js').then(({ readPythonRuntime }) => readPythonRuntime());
    return python;
  },
  areEqual: (a, b) => Buffer.compare(a, b) === 0,
  optimise,
  cpuMilliseconds,
  withBackstop,
};
