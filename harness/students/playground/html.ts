import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { LanguageName } from '../../engine/results/result.js';
import { UserError } from '../../engine/user-error.js';
import { nodeHost, QUICKJS_WASM } from '../../load/host/node-host.js';
import { PYTHON_FILES } from '../../load/host/python-runtime.js';
import { packageRoot } from '../../package-root.js';
import { built, builtScript, hashOf, htmlOf, packed } from '../../report/html.js';
import type { Contents, Part, RuntimePart } from './contents.js';

/** Small enough for an attachment, or for a course site's upload. */
const MAX_BYTES: Record<LanguageName, number> = { javascript: 8_000_000, python: 14_000_000 };
const BUILT = join(packageRoot, 'dist/playground');

export function megabytes(bytes: number): string {
  return `${(Math.ceil(bytes / 100_000) / 10).toFixed(1)} MB`;
}

function runtimeOf(language: LanguageName): Partial<Record<RuntimePart, Buffer>> {
  if (language === 'python')
    return {
      cpython: readFileSync(PYTHON_FILES.module),
      snapshot: readFileSync(PYTHON_FILES.snapshot),
    };
  return {
    guest: gzipSync(nodeHost.guestBundle()),
    quickjs: gzipSync(readFileSync(createRequire(import.meta.url).resolve(QUICKJS_WASM))),
    esbuild: readFileSync(join(BUILT, 'esbuild.wasm.gz')),
  };
}

const WAITING =
  '<p class="waiting">Opening the playground… If this line stays, the file is incomplete or this is a preview: download it again, and open it in a browser with JavaScript on.</p>';

/** The students' playground: one HTML file that works offline. */
export function renderPlayground(contents: Contents): string {
  if (!existsSync(BUILT)) {
    throw new UserError(
      'this copy of probemark came with a workspace, and leaves out the playground; use an installed one',
    );
  }

  const script = builtScript('playground/page.js');
  const parts: Partial<Record<Part, Buffer>> = {
    contents: gzipSync(JSON.stringify(contents)),
    worker: gzipSync(built(`playground/${contents.language}-worker.js`)),
    ...runtimeOf(contents.language),
  };
  const html = htmlOf({
    title: 'probemark playground',
    // CodeMirror writes its own styles.
    allows: `script-src ${hashOf(script)} 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'`,
    head: `<style>${built('playground/page.css')}</style>`,
    waiting: WAITING,
    preview: '',
    scripts: [
      contents.language === 'python' ? `<!--\n${readFileSync(PYTHON_FILES.notice)}-->` : '',
      ...Object.entries(parts).map(([id, bytes]) => packed(id, bytes)),
      `<script>${script}</script>`,
    ],
  });

  const bytes = Buffer.byteLength(html);
  const limit = MAX_BYTES[contents.language];
  if (bytes <= limit) return html;
  throw new UserError(
    `the page would be ${megabytes(bytes)}, and the limit is ${megabytes(limit)}; name fewer exercises`,
  );
}
