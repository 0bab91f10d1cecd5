import { groupBy } from '../../../engine/group-by.js';
import { candidatesIn } from '../choose/candidates.js';
import { importedBy } from '../choose/glance.js';
import { loose, type Student } from '../layouts/student.js';
import { type File, type Folder, filesBelow, isFolder } from '../unpack/tree.js';
import {
  canvasReadings,
  isPlatformRecord,
  type PlatformName,
  parsePlatformName,
} from './platform-names.js';

const REPEAT = /( ?\(\d+\)(-\d+)?|-\d+)(?=\.\w+$)/;

type Named = PlatformName & { item: File | Folder };

export function platformName(item: File | Folder): PlatformName | undefined {
  return parsePlatformName(item.name, isFolder(item));
}

/** The students behind those of `items` that Canvas or Moodle named, and the other items. */
export function platformStudents(
  items: (File | Folder)[],
  around: string[],
): { students: Student[]; others: (File | Folder)[] } {
  const named = likeliestReadings(
    items.flatMap((item): Named[][] => {
      const first = platformName(item);
      const isCanvas = first?.platform === 'Canvas' && !first.isAnonymous;
      const all = isCanvas ? canvasReadings(item.name) : first && [first];
      return all ? [all.map((parts) => ({ ...parts, item }))] : [];
    }),
  );
  return {
    students: groupBy(named, ({ name, id }) => `${id} ${name}`).map((group) =>
      studentBehind(group, around),
    ),
    others: items.filter((item) => !platformName(item)),
  };
}

/** A file's id is its own, and near those of the files whose names can be read in only one way. */
function likeliestReadings(files: Named[][]): Named[] {
  const idsOf = (readings: Named[]): string[] => readings.flatMap(({ upload }) => upload ?? []);
  const sure = files.filter(({ length }) => length === 1).flatMap(idsOf);
  const typical = sure.map(Number).sort((a, b) => a - b)[sure.length >> 1];
  const repeats = groupBy(files.flatMap(idsOf), String).filter(({ length }) => length > 1);
  const repeated = new Set(repeats.flat());
  const unlikeliness = ({ upload }: Named): number => {
    if (upload !== undefined && repeated.has(upload)) return Number.MAX_VALUE;
    if (!typical) return 0;
    // Typed text has no file id, and yields to one that is within a factor of two.
    return Math.abs(Math.log(upload === undefined ? 2 : Number(upload) / typical));
  };
  return files.map((all) => all.toSorted((a, b) => unlikeliness(a) - unlikeliness(b))[0] as Named);
}

function studentBehind(group: Named[], around: string[]): Student {
  const { name, id, platform } = group[0] as Named;
  const folders = group.map(({ item }) => item).filter(isFolder);
  const files = filesAsUploaded(group.filter(({ item }) => !isFolder(item)));
  // Moodle gives online text a folder of its own, beside the one for files.
  const withCode = folders.filter((folder) => candidatesIn(folder).length > 0);
  const [only, another] = withCode.length > 0 ? withCode : folders;
  const isOneFolder = only && !another && files.length === 0;
  const page = group
    .filter(({ isTyped }) => isTyped)
    .flatMap(({ item }) =>
      (isFolder(item) ? filesBelow(item) : [item]).map((file) => ({ file, item })),
    )
    .find(({ file, item }) => isPlatformRecord(file.name, [item.name]));
  return {
    name,
    id,
    ...(platform === 'Canvas' && { late: group.some(({ late }) => late) }),
    ...(page && { textBox: page.file }),
    around,
    work: isOneFolder ? only : loose(files, folders),
  };
}

/** Canvas adds `-1` to a name that was used before, and a browser ` (1)`. Imports know of neither. */
function filesAsUploaded(uploads: Named[]): File[] {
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
    if (versions.length === 1) return [{ ...latest, name }];
    // `try-1.ts` and `try-2.ts` are the student's own numbering, unless `try.ts` is there too.
    if (!versions.some((file) => file.name === name)) return versions;
    const kept = versions.some((file) => imported.has(file)) ? name : latest.name;
    const replaces = versions
      .slice(0, -1)
      .map((file) => (file.name === kept ? `an earlier ${kept}` : file.name));
    return [{ ...latest, name: kept, replaces }];
  });
}
