import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { tryingTo } from './file-error.js';

/** Where a path leads, or would lead once it was made. Reading it reports any other trouble. */
export function realPath(path: string, lookUp: (path: string) => string = realpathSync): string {
  try {
    return lookUp(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path), lookUp), basename(path));
  }
}

export function isFolderAt(path: string): boolean {
  const stats = tryingTo('read', path, () => statSync(path));
  if (stats.isDirectory() || stats.isFile()) return stats.isDirectory();
  throw new UserError(`cannot read ${path}: it is not a file or a folder`);
}

/** The names in a folder, in order. None, if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
