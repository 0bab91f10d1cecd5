import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { version } from 'esbuild-wasm/package.json';
import writeFileAtomic from 'write-file-atomic';

const CACHED = `node_modules/.cache/probemark/esbuild-${version}.wasm.gz`;

/** esbuild's WebAssembly, for the playground. Compressing it takes longer than the whole build. */
export function copyCompressedCompiler(destination: string): void {
  if (!existsSync(CACHED)) {
    mkdirSync(dirname(CACHED), { recursive: true });
    const wasm = readFileSync('node_modules/esbuild-wasm/esbuild.wasm');
    writeFileAtomic.sync(CACHED, gzipSync(wasm, { level: 9 }));
  }
  copyFileSync(CACHED, destination);
}
