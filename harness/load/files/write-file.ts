import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { tryingTo } from './file-error.js';

/** Writes the whole file or none of it, making its folder when needed. */
export async function writeWholeFile(path: string, content: string | Buffer): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  tryingTo('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    // Renaming over a device such as /dev/null would replace it.
    const isSpecial = statSync(path, { throwIfNoEntry: false })?.isFile() === false;
    if (isSpecial) writeFileSync(path, content);
    else writeFileAtomic.sync(path, content);
  });
}
