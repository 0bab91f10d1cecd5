import { describeBytes, LIMITS } from '../../../engine/limits.js';
import { grouped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { candidatesIn } from '../choose/candidates.js';
import { likeness } from '../choose/exercise-names.js';
import { isZip, stemOf } from './file-kinds.js';
import type { Staging } from './staging.js';
import { type File, type Folder, filesBelow } from './tree.js';
import type { Size } from './unzip.js';

const CLASS_ZIP: Size = { bytes: LIMITS.unpackedBytes, files: LIMITS.unpackedFiles };
const STUDENT_ZIP: Size = { bytes: LIMITS.studentZipBytes, files: LIMITS.studentZipFiles };

function requireWithin(size: Size, limit: Size, shown: string): void {
  const refuse = (found: string, most: string): UserError =>
    new UserError(`${shown} is refused: it unpacks to ${found}, and the limit is ${most}`);
  if (size.bytes > limit.bytes) throw refuse(describeBytes(size.bytes), describeBytes(limit.bytes));
  if (size.files > limit.files) throw refuse(`${grouped(size.files)} files`, grouped(limit.files));
}

/** Opens the zips found under one path, within one allowance for them all. */
export class Download {
  private readonly unpacked: Size = { bytes: 0, files: 0 };

  constructor(
    private readonly shown: string,
    readonly staging: Staging,
  ) {}

  async open(zip: File, limit: Size = CLASS_ZIP): Promise<Folder> {
    const { unzip } = await import('./unzip.js');
    return unzip(zip, this.staging, (size) => {
      requireWithin(size, limit, zip.shown);
      this.unpacked.bytes += size.bytes;
      this.unpacked.files += size.files;
      requireWithin(this.unpacked, CLASS_ZIP, this.shown);
    });
  }

  /** A student's files, with their zips opened when they handed in no loose source for `exercises`. */
  async withZipsOpened(work: Folder, exercises: string[] = []): Promise<Folder> {
    const zips = filesBelow(work).filter(({ name, isLink }) => isZip(name) && !isLink);
    if (zips.length === 0) return work;
    const sources = candidatesIn(work).map(({ file }) => stemOf(file.name));
    const isLoose = (slug: string): boolean => sources.some((name) => likeness(name, slug));
    if (sources.length > 0 && exercises.every(isLoose)) return work;
    const folders: Folder[] = [];
    for (const zip of zips) folders.push(await this.openOwn(zip));
    if (sources.length > 0 || (exercises.length > 0 && zips.length > 1))
      return { ...work, path: undefined, folders: [...work.folders, ...folders] };
    const usable = folders.filter((folder) => candidatesIn(folder).length > 0);
    if (usable.length > 1) return { name: work.name, shown: work.shown, files: [], folders };
    return usable[0] ?? folders.find(({ fault }) => fault) ?? (folders[0] as Folder);
  }

  /** One student's bad zip costs that student alone. */
  private async openOwn(zip: File): Promise<Folder> {
    try {
      const folder = await this.open(zip, STUDENT_ZIP);
      for (const file of filesBelow(folder)) file.replaces = zip.replaces;
      return folder;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      requireWithin(this.unpacked, CLASS_ZIP, this.shown);
      const fault = error.message.replace(zip.shown, () => zip.name);
      return { name: stemOf(zip.name), shown: zip.shown, files: [], folders: [], fault };
    }
  }
}
