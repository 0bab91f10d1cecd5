import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { fileError } from './file-error.js';

/** Where a path leads, or would lead once it was made. Reading it reports any other trouble. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isFolderAt(path: string): boolean {
  try {
    const stats = statSync(path);
    if (stats.isDirectory() || stats.isFile()) return stats.isDirectory();
  } catch (error) {
    throw fileError('read', path, error);
  }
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
