import { type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { LIMITS } from '../../../engine/limits.js';
import { grouped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { decodeText } from '../../files/decode-text.js';
import { fileError } from '../../files/file-error.js';
import { isPassedOver } from './file-kinds.js';

interface Item {
  name: string;
  /** The path as the user knows it, which may lead into a zip. */
  shown: string;
  /** Where it is on disk, if it is. Bytes when the path is not UTF-8. */
  path?: string | Buffer;
}

export interface File extends Item {
  /** Links are listed, but never followed while looking for solutions. */
  isLink?: true;
  /** The earlier uploads that it is a later version of. */
  replaces?: string[];
}

export interface Folder extends Item {
  files: File[];
  folders: Folder[];
  /** Why its contents are not listed. */
  fault?: string;
  /** For a zip that does not say how its names are encoded: how they were read. */
  guess?: string;
}

/** Everything below a folder, but for what is passed over. */
export function readTree(path: string, shown: string = path): Folder {
  let entries = 0;
  const read = (item: Required<Item>, depth: number): Folder => {
    const folder: Folder = { ...item, files: [], folders: [] };
    for (const entry of depth < LIMITS.folderDepth ? listing(folder, item.path) : []) {
      if (++entries > LIMITS.downloadEntries) {
        const limit = grouped(LIMITS.downloadEntries);
        throw new UserError(`${shown} holds more than ${limit} files; name a folder within it`);
      }
      const child = childOf(item, entry.name);
      if (isPassedOver(child.name, item.name)) continue;
      if (entry.isDirectory()) folder.folders.push(read(child, depth + 1));
      else if (entry.isSymbolicLink()) folder.files.push({ ...child, isLink: true });
      else if (entry.isFile()) folder.files.push(child);
    }
    return folder;
  };
  return read({ name: basename(resolve(path)).normalize(), shown, path }, 0);
}

function listing(folder: Folder, path: string | Buffer): Dirent<Buffer>[] {
  try {
    const entries = readdirSync(path, { withFileTypes: true, encoding: 'buffer' });
    return entries.sort((a, b) => Buffer.compare(a.name, b.name));
  } catch (error) {
    folder.fault = fileError('read', folder.shown, error).message;
    return [];
  }
}

function childOf({ path, shown }: Required<Item>, bytes: Buffer): Required<Item> {
  const isUtf8 = Buffer.from(bytes.toString()).equals(bytes);
  const name = isUtf8 ? bytes.toString() : decodeText(bytes);
  return {
    name: name.normalize(),
    shown: join(shown, name),
    path:
      isUtf8 && typeof path === 'string'
        ? join(path, name)
        : Buffer.concat([Buffer.from(path), Buffer.from(sep), bytes]),
  };
}

/** A file on disk, for a glance inside. */
export function fileAt(path: string): File {
  return { name: basename(path), shown: path, path };
}

export function isFolder(item: File | Folder): item is Folder {
  return 'files' in item;
}

export function filesBelow({ files, folders }: Folder): File[] {
  return [...files, ...folders.flatMap(filesBelow)];
}

/** For a glance inside. What cannot be read counts as empty: grading will say why. */
export function textOf({ path, isLink }: File, maxBytes: number = LIMITS.sourceBytes): string {
  if (path === undefined || isLink) return '';
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= maxBytes ? decodeText(readFileSync(path)) : '';
  } catch {
    return '';
  }
}
