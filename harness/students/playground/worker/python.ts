// The worker of the Python page.

import { compile } from '../../../engine/languages/index.js';
import { unpack } from '../../../report/page/unpack.js';
import { treeOf } from './answer.js';
import { serve } from './serve.js';

const SAMPLE = 'def twice(n):\n    return 2 * n\n';

function noJavaScript(): never {
  throw new Error('this page grades only Python');
}

serve({
  async start(parts) {
    const [module, snapshot] = await Promise.all([
      unpack(parts.cpython).arrayBuffer().then(WebAssembly.compile),
      unpack(parts.snapshot).arrayBuffer(),
    ]);
    const runtime = { module, snapshot: new Uint8Array(snapshot) };
    return {
      python: async () => runtime,
      bundle: noJavaScript,
      quickjs: noJavaScript,
      guestBundle: noJavaScript,
    };
  },
  async warmUp(host, isAsked) {
    if (!isAsked())
      await compile(host, treeOf({ file: 'a.py', text: SAMPLE }), { slug: 'a', functions: {} });
  },
});
