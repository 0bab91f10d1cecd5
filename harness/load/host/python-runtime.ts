import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { PythonRuntime } from '../../engine/host.js';
import { LoadFault } from '../../engine/languages/load-fault.js';
import { packageRoot } from '../../package-root.js';

/** Made by the build. The notice has to go wherever the other two do. */
export const PYTHON_FILES = {
  module: join(packageRoot, 'dist/python/cpython.wasm.gz'),
  snapshot: join(packageRoot, 'dist/python/snapshot.gz'),
  notice: join(packageRoot, 'dist/python/NOTICE.txt'),
};

function unpacked(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const packed = readFileSync(path);
  // A gzip file ends with its size. One chunk that holds it all saves joining hundreds.
  return promisify(gunzip)(packed, { chunkSize: packed.readUInt32LE(packed.length - 4) + 1 });
}

export async function readPythonRuntime(): Promise<PythonRuntime> {
  if (!existsSync(PYTHON_FILES.module))
    throw new LoadFault(
      'other-language',
      'this copy of probemark came with a JavaScript workspace, so it cannot run Python',
      'Make a workspace for Python with `probemark start --language python`.',
    );
  const [snapshot, module] = await Promise.all([
    unpacked(PYTHON_FILES.snapshot),
    unpacked(PYTHON_FILES.module).then((bytes) => WebAssembly.compile(bytes)),
  ]);
  return { module, snapshot };
}
