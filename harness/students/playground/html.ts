import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { LanguageName } from '../../engine/results/result.js';
import { UserError } from '../../engine/user-error.js';
import { nodeHost, QUICKJS_WASM } from '../../load/host/node-host.js';
import { PYTHON_FILES } from '../../load/host/python-runtime.js';
import { packageRoot } from '../../package-root.js';
import type { Contents, Part, RuntimePart } from './contents.js';

/** Small enough for an attachment, or for a course site's upload. */
const MAX_BYTES: Record<LanguageName, number> = { javascript: 8_000_000, python: 14_000_000 };
const BUILT = join(packageRoot, 'dist/playground');

export function megabytes(bytes: number): string {
  return `${(Math.ceil(bytes / 100_000) / 10).toFixed(1)} MB`;
}

function built(file: string): Buffer {
  return readFileSync(join(BUILT, file));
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
    esbuild: built('esbuild.wasm.gz'),
  };
}

/** Base 64 cannot end its element, whatever a maintainer wrote. unpack.ts undoes this. */
function packed(contents: Contents): string {
  const parts: Partial<Record<Part, Buffer>> = {
    contents: gzipSync(JSON.stringify(contents)),
    worker: gzipSync(built(`${contents.language}-worker.js`)),
    ...runtimeOf(contents.language),
  };
  const elements = Object.entries(parts).map(
    ([id, bytes]) =>
      `<script id="${id}" type="application/octet-stream">${bytes.toString('base64')}</script>`,
  );
  return elements.join('\n');
}

/** The page may run its own script and worker, and may load or send nothing. */
function policy(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'wasm-unsafe-eval'`,
    'worker-src blob:',
    // CodeMirror writes its own styles.
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** The students' playground: one HTML file that works offline. */
export function renderPlayground(contents: Contents): string {
  if (!existsSync(BUILT)) {
    throw new UserError(
      'this copy of probemark came with a workspace, and leaves out the playground; use an installed one',
    );
  }
  // In a script element, `<!--` can hide the closing tag from the HTML parser.
  const script = built('page.js').toString().replaceAll('<!--', '\\x3C!--');
  const notice =
    contents.language === 'python' ? `<!--\n${readFileSync(PYTHON_FILES.notice)}-->\n` : '';
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(script)}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>probemark playground</title>
<link rel="icon" href="data:,">
<style>${built('page.css')}</style>
</head>
<body>
<div id="page"><p class="waiting">Opening the playground… If this line stays, the file is incomplete or this is a preview: download it again, and open it in a browser with JavaScript on.</p></div>
${notice}${packed(contents)}
<script>${script}</script>
</body>
</html>
`;
  const bytes = Buffer.byteLength(html);
  const limit = MAX_BYTES[contents.language];
  if (bytes <= limit) return html;
  throw new UserError(
    `the page would be ${megabytes(bytes)}, and the limit is ${megabytes(limit)}; name fewer exercises`,
  );
}
