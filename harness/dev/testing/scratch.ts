import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packageRoot } from '../../package-root.js';

const folders: string[] = [];

export function removeScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A temporary folder that holds `files`. It is removed when the test file ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'probemark-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Lets generated suites in `folder` import vitest and probemark, as if both were installed. */
export function linkPackages(folder: string): void {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packageRoot, join(folder, 'node_modules/probemark'), 'junction');
  symlinkSync(
    join(packageRoot, 'node_modules/vitest'),
    join(folder, 'node_modules/vitest'),
    'junction',
  );
}
