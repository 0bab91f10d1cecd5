import { candidatesIn, importedBy } from '../choose/candidates.js';
import { type File, type Folder, isFolder } from '../unpack/tree.js';
import { groupBy, loose, type Student } from './student.js';

const MOODLE = /^(?<name>.+?)_(?<id>\d+)_assignsubmission_[a-z]+(?:_(?<original>.*))?$/s;
const CANVAS =
  /^(?<name>.+?)(?:_LATE|_late)?_(?<id>\d+)_(?:(?<upload>\d+)_(?<original>.+)|(?:text|link)\.html)$/s;
const REPEAT = /( ?\(\d+\)(-\d+)?|-\d+)(?=\.\w+$)/;

/** What Canvas or Moodle wrote into the name of a file or folder. */
interface PlatformName {
  name: string;
  id: string;
  /** The file's name as the student had it. */
  original?: string;
  /** Canvas's number for the file, which grows with time. */
  upload?: string;
}

export function platformName(item: File | Folder): PlatformName | undefined {
  const match = MOODLE.exec(item.name) ?? (isFolder(item) ? null : CANVAS.exec(item.name));
  return match?.groups as PlatformName | undefined;
}

/** The students behind those of `items` that Canvas or Moodle named. */
export function platformStudents(items: (File | Folder)[], around: string[]): Student[] {
  const named = items.flatMap((item) => {
    const parts = platformName(item);
    return parts ? [{ ...parts, item }] : [];
  });
  return groupBy(named, ({ name, id }) => `${id} ${name}`).map((group) => {
    const { name, id } = group[0] as PlatformName;
    const folders = group.map(({ item }) => item).filter(isFolder);
    const files = filesAsUploaded(group.filter(({ item }) => !isFolder(item)));
    // Moodle gives online text a folder of its own, beside the one for files.
    const withCode = folders.filter((folder) => candidatesIn(folder).length > 0);
    const [only, another] = withCode.length > 0 ? withCode : folders;
    const isOneFolder = only && !another && files.length === 0;
    return { name, id, around, work: isOneFolder ? only : loose(files, folders) };
  });
}

/** Canvas adds `-1` to a name that was used before, and a browser ` (1)`. Imports know of neither. */
function filesAsUploaded(uploads: (PlatformName & { item: File })[]): File[] {
  const files = uploads
    .toSorted((a, b) => Number(a.upload ?? 0) - Number(b.upload ?? 0))
    .map(({ item, original }) => ({ ...item, name: original || item.name }));
  if (files.length < 2 || uploads.some(({ upload }) => upload === undefined)) return files;
  const imported = new Set(files.flatMap((file) => importedBy(file, files)));
  const firstName = (file: File): string =>
    imported.has(file) ? file.name : file.name.replace(REPEAT, '');
  return groupBy(files, firstName).flatMap((versions) => {
    const latest = versions.at(-1) as File;
    const name = firstName(latest);
    // `try-1.ts` and `try-2.ts` are the student's own numbering, unless `try.ts` is there too.
    const areVersions = versions.length === 1 || versions.some((file) => file.name === name);
    return areVersions ? [{ ...latest, name }] : versions;
  });
}
