import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError, tryingTo } from '../../load/files/file-error.js';
import type { FileSet } from './tarball.js';

function writeIfNew(path: string, content: Buffer): boolean {
  tryingTo('make', dirname(path), () => mkdirSync(dirname(path), { recursive: true }));
  try {
    writeFileSync(path, content, { flag: 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') return false;
    // The next run would take half a file for the student's work, and keep it.
    if (syscall === 'write') rmSync(path, { force: true });
    throw fileError('write', path, error);
  }
}

/** Writes the files that `folder` lacks, and leaves the others as they are. */
export function writeNewFiles(
  folder: string,
  files: FileSet,
): { written: string[]; kept: string[] } {
  const written: string[] = [];
  const kept: string[] = [];
  for (const [name, content] of files)
    (writeIfNew(join(folder, name), content) ? written : kept).push(name);
  return { written, kept };
}
