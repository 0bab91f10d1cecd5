// The worker of the JavaScript page.

import { build, initialize } from 'esbuild-wasm/esm/browser.js';
import { compile } from '../../../engine/languages/index.js';
import { acquireEngine } from '../../../engine/languages/javascript/sandbox/quickjs.js';
import { KB } from '../../../engine/limits.js';
import { unpack } from '../../../report/page/unpack.js';
import { treeOf } from './answer.js';
import { serve } from './serve.js';

const SAMPLE = 'export function twice(n: number): number { return 2 * n; }';

serve({
  async start(parts) {
    const compiled = async (packed?: string): Promise<WebAssembly.Module> =>
      WebAssembly.compile(await unpack(packed).arrayBuffer());
    const [wasmModule, quickjs, guest] = await Promise.all([
      compiled(parts.esbuild),
      compiled(parts.quickjs),
      unpack(parts.guest).text(),
    ]);
    await initialize({ wasmModule, worker: false });
    return {
      bundle: build,
      quickjs: async () => quickjs,
      guestBundle: () => guest,
      // A worker's own stack is half of Node's, and in Chromium runs out at about 170 KB of this one.
      stackBytes: 128 * KB,
    };
  },
  async warmUp(host, isAsked) {
    if (isAsked()) return;
    await compile(host, treeOf({ file: 'a.ts', text: SAMPLE }), { slug: 'a', functions: {} });
    if (isAsked()) return;
    // The first engine is never reused, and a grading takes two.
    const engines = await Promise.all([1, 2, 3].map(() => acquireEngine(host)));
    for (const engine of engines) engine.release();
  },
});
