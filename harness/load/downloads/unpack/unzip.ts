import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { clipped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { fileError } from '../../files/file-error.js';
import { isPlatformRecord } from '../platforms/platform-names.js';
import { GRADESCOPE_METADATA, isWorthReading, isZip, stemOf } from './file-kinds.js';
import type { Staging } from './staging.js';
import type { File, Folder } from './tree.js';
import { entriesOf, refusal, type ZipEntry } from './zip-entries.js';

export interface Size {
  bytes: number;
  files: number;
}

/** Lists a whole zip, and unpacks only the files that grading could read, unless `reserve` throws. */
export async function unzip(
  file: File,
  staging: Staging,
  reserve: (size: Size) => void,
): Promise<Folder> {
  let zip: ZipFile | undefined;
  try {
    // With `validateEntrySizes`, an entry that outgrows its declared size is an error at once.
    const options = { autoClose: false, decodeStrings: false, validateEntrySizes: true };
    zip = await yauzl.fromFdPromise(openSync(file.path ?? '', 'r'), options);
    const { entries, guess } = await entriesOf(zip, file.shown);
    const wanted = entries.filter(isWanted);
    if (wanted.some(({ entry }) => entry.isEncrypted()))
      throw refusal(file.shown, 'it needs a password; unpack it, and use the folder');
    const bytes = wanted.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
    reserve({ bytes, files: wanted.length });

    const { root, places } = treeOf(file, entries, staging);
    for (const [{ entry, route, name }, path] of places) {
      if ((await unpack(zip, entry, path)) === entry.crc32) continue;
      const damaged = clipped([...route, name].join('/'), 80);
      throw refusal(file.shown, `its entry "${damaged}" is damaged; get a new copy of the zip`);
    }
    return guess ? { ...root, guess } : root;
  } catch (error) {
    throw wordedFor(file.shown, error);
  } finally {
    zip?.close();
  }
}

function isWanted({ name = '', route }: ZipEntry): boolean {
  return (
    isWorthReading(name) ||
    isZip(name) ||
    name === GRADESCOPE_METADATA ||
    isPlatformRecord(name, route)
  );
}

function treeOf(
  zip: File,
  entries: ZipEntry[],
  staging: Staging,
): { root: Folder; places: Map<ZipEntry, string> } {
  const empty = (file: File): Folder => ({ ...file, files: [], folders: [] });
  const root = empty({ name: stemOf(zip.name), shown: zip.shown, path: staging.newFolder() });
  const childOf = ({ shown, path }: Folder, name: string, isOnDisk: boolean): File => ({
    name,
    shown: join(shown, name),
    ...(isOnDisk && { path: staging.pathFor(String(path), name) }),
  });
  const folders = new Map<string, Folder>([['', root]]);
  const folderAt = (route: string[]): Folder => {
    let folder = folders.get(route.join('/'));
    if (folder) return folder;
    const parent = folderAt(route.slice(0, -1));
    folder = empty(childOf(parent, route.at(-1) as string, true));
    parent.folders.push(folder);
    folders.set(route.join('/'), folder);
    return folder;
  };

  const places = new Map<ZipEntry, string>();
  for (const each of entries) {
    const folder = folderAt(each.route);
    if (each.name === undefined) continue;
    const file = childOf(folder, each.name, isWanted(each));
    folder.files.push(file);
    if (file.path !== undefined) places.set(each, String(file.path));
  }
  // As on disk, whatever order the entries were packed in.
  const byName = (a: File, b: File): number => Number(a.name > b.name) - Number(a.name < b.name);
  for (const folder of folders.values()) {
    folder.files.sort(byName);
    folder.folders.sort(byName);
  }
  return { root, places };
}

/** Returns the checksum of what it wrote, which yauzl does not check. */
async function unpack(zip: ZipFile, entry: Entry, path: string): Promise<number> {
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(path, 'wx');
  try {
    let checksum = 0;
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      writeFileSync(descriptor, chunk);
      checksum = crc32(chunk, checksum);
    }
    return checksum;
  } finally {
    closeSync(descriptor);
  }
}

function wordedFor(shown: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const { syscall, code, message } = error as NodeJS.ErrnoException;
  // The system's own message would name the temporary folder.
  if (syscall) return fileError('unpack', shown, { code, message: code });
  if (message.startsWith('too many bytes'))
    return refusal(shown, 'an entry unpacks to more than its declared size');
  if (message.startsWith('unsupported compression'))
    return refusal(
      shown,
      'its kind of compression is not supported; unpack it, and use the folder',
    );
  return refusal(shown, 'it is damaged, cut short or not a zip');
}
