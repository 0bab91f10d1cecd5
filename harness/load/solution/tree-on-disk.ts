import { basename, dirname, join } from 'node:path';
import { LoadFault } from '../../engine/languages/load-fault.js';
import type { SourceTree } from '../../engine/languages/source-tree.js';
import { realPath } from '../files/paths.js';
import { readSource } from './read-source.js';
import { isInside, nameWithin, resolveImport } from './resolve-import.js';
import type { Submission } from './submission.js';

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
