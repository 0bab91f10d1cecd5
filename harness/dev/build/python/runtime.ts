import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { version } from 'pyodide/package.json';
import writeFileAtomic from 'write-file-atomic';
import { FUNCTIONS, GLOBALS } from '../../../engine/languages/python/runtime/exports.js';
import { PYTHON_FILES } from '../../../load/host/python-runtime.js';
import { bootedSnapshot, snapshotWithGuest } from './boot.js';
import { slimmed } from './slim.js';

const CACHE = 'node_modules/.cache/probemark/python';
const PYTHON = 'harness/engine/languages/python';
const BUILD = 'harness/dev/build/python';

/** The path of a file that `make` writes only when `inputs` have changed. */
function cached(name: string, inputs: unknown[], make: () => Uint8Array): string {
  const key = createHash('sha256')
    .update(JSON.stringify([version, inputs]))
    .digest('hex');
  const path = join(CACHE, `${name}-${key.slice(0, 16)}`);
  if (existsSync(path)) return path;
  mkdirSync(CACHE, { recursive: true });
  for (const older of readdirSync(CACHE).filter((file) => file.startsWith(`${name}-`)))
    rmSync(join(CACHE, older));
  writeFileAtomic.sync(path, Buffer.from(make()));
  return path;
}

function textOf(path: string): string {
  return readFileSync(path, 'utf8');
}

/** The text of each module in guest/, by its name. */
function guestSources(): Record<string, string> {
  const files = readdirSync(`${PYTHON}/guest`).filter((file) => file.endsWith('.py'));
  const nameOf = (file: string): string => `guest.${file}`.replace(/(\.__init__)?\.py$/, '');
  return Object.fromEntries(
    files.sort().map((file) => [nameOf(file), textOf(`${PYTHON}/guest/${file}`)]),
  );
}

/** Writes CPython's module, and a snapshot of its memory with guest/ loaded. */
export function buildPython(): void {
  const wasm = (): Buffer<ArrayBuffer> => readFileSync('node_modules/pyodide/pyodide.asm.wasm');
  let compiled: WebAssembly.Module | undefined;
  const whole = (): WebAssembly.Module => (compiled ??= new WebAssembly.Module(wasm()));

  const kept = [...FUNCTIONS, ...GLOBALS, 'memory', '__indirect_function_table'];
  const module = cached('module', [kept, textOf(`${BUILD}/slim.ts`)], () =>
    gzipSync(slimmed(wasm(), kept), { level: 9 }),
  );
  // Booting takes far longer than loading guest/, which changes far more often.
  const makers = [`${BUILD}/boot.ts`, `${PYTHON}/runtime/interpreter.ts`].map(textOf);
  const booted = cached('booted', makers, () =>
    bootedSnapshot(whole(), readFileSync('node_modules/pyodide/python_stdlib.zip')),
  );
  const sources = guestSources();
  const snapshot = cached('snapshot', [booted, sources], () =>
    gzipSync(snapshotWithGuest(whole(), readFileSync(booted), sources)),
  );

  mkdirSync('dist/python', { recursive: true });
  copyFileSync(module, PYTHON_FILES.module);
  copyFileSync(snapshot, PYTHON_FILES.snapshot);
  writeFileSync(PYTHON_FILES.notice, textOf(`${BUILD}/NOTICE.txt`).replace('VERSION', version));
}
