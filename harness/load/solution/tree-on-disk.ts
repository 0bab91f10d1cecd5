import { basename, dirname, join } from 'node:path';
import { LoadFault } from '../../engine/languages/load-fault.js';
import type { SourceTree } from '../../engine/languages/source-tree.js';
import { mostBytesOf, TOO_LARGE_HINT } from '../../engine/languages/source-tree.js';
import { UserError } from '../../engine/user-error.js';
import { realPath } from '../files/paths.js';
import { readBytes, TooLargeError } from '../files/read-file.js';
import { isInside, nameWithin, resolveImport } from './resolve-import.js';
import { sourceText } from './source-text.js';
import type { Submission } from './submission.js';

/** `file` is its name in messages. */
export function readSource(path: string, file: string): string {
  return sourceText(bytesOf(path, file), file);
}

function bytesOf(path: string, file: string): Buffer {
  try {
    return readBytes(path, mostBytesOf(file), file);
  } catch (error) {
    if (error instanceof TooLargeError)
      throw new LoadFault('too-large', error.message, TOO_LARGE_HINT);
    if (error instanceof UserError)
      throw new LoadFault('unreadable', error.message, 'Hand the file in again.');
    throw error;
  }
}

/** A submission's files, of which none lies outside its root once links are resolved. */
export function treeOnDisk({ entry: path, root: given }: Submission): SourceTree {
  const entry = given === null ? basename(path) : nameWithin(given, path);
  const root = given === null ? null : realPath(given);
  return {
    entry,
    read(file) {
      if (file !== entry) return readSource(join(root ?? '', file), file);
      if (isInside(root ?? realPath(dirname(path)), realPath(path))) return readSource(path, file);
      const message = `${file} is a link to a file outside the submission`;
      throw new LoadFault('refused-import', message, 'Hand in the file itself.');
    },
    resolve(specifier, importer) {
      const found = resolveImport(specifier, dirname(join(root ?? '', importer)), root);
      return root === null || found === undefined ? undefined : nameWithin(root, found);
    },
  };
}
