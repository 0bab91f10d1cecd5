import { count } from '../../../engine/text/words.js';
import { candidatesIn, isOnlyNamedAsTest } from '../choose/candidates.js';
import { filedUnder, slugNamed } from '../choose/exercise-names.js';
import { blackboardStudents } from '../platforms/blackboard.js';
import { platformName, platformStudents } from '../platforms/platform-students.js';
import { withTypedCode } from '../platforms/text-box.js';
import type { Download } from '../unpack/download.js';
import {
  couldBeSolution,
  GRADESCOPE_METADATA,
  isBuildFolder,
  isPaperwork,
  isTestFolder,
  isZip,
  stemOf,
} from '../unpack/file-kinds.js';
import { type File, type Folder, isFolder } from '../unpack/tree.js';
import { doubtsAboutFiles, doubtsAboutPlatform } from './doubts.js';
import { backupStudents } from './exercism-backup.js';
import { ownSolution, strangersTo } from './one-submission.js';
import { loose, type Student } from './student.js';

interface Survey {
  /** Every exercise of the track. */
  slugs: string[];
  /** Those that may be graded: one, when the user named it. */
  sought: string[];
  download: Download;
  remark(text: string): void;
}

/** Tells a folder's layout, and finds its students. `outside` names the folders around it. */
export async function studentsIn(
  folder: Folder,
  outside: string[],
  survey: Survey,
): Promise<Student[]> {
  const around = [folder.name, ...outside];
  if (folder.guess) survey.remark(folder.guess);
  const metadata = folder.files.find(({ name }) => name === GRADESCOPE_METADATA);
  if (metadata) {
    const { gradescopeStudents } = await import('../platforms/gradescope-export.js');
    const { students, unnamed } = gradescopeStudents(folder, metadata, around);
    if (unnamed > 0)
      survey.remark(`${metadata.shown} gives no name for ${count(unnamed, 'submission')}`);
    return students;
  }

  const slug = filedUnder(around, survey.slugs);
  const isClass = slug !== undefined || isPlatformDownload(folder);
  const solution = isClass ? undefined : ownSolution(folder, survey.sought);
  if (solution) {
    remarkOnStrangers(folder, solution, survey);
    return [studentOf(folder, outside)];
  }
  const backup = backupStudents(folder, around, survey.sought);
  if (backup.length > 0) return backup;

  const items = itemsIn(folder, survey);
  const wrapped =
    items.length === 1 && !slug ? await unwrap(items[0] as File, around, survey) : undefined;
  if (wrapped) return wrapped;

  const { students: enrolled, others } = await namedByPlatform(folder, items, around, survey);
  const students = [...enrolled];
  const unnamed: Student[] = [];
  for (const inner of others.filter(isFolder)) {
    if (!isShelf(inner, folder, survey)) unnamed.push(plainStudent(inner, around));
    else if (!survey.slugs.includes(inner.name) || survey.sought.includes(inner.name))
      for (const student of await studentsIn(inner, around, survey)) students.push(student);
  }
  const flat = flatStudents(
    others.filter((item) => !isFolder(item)),
    around,
  );
  const doubts =
    enrolled.length > 0
      ? doubtsAboutPlatform(folder, enrolled, [...unnamed, ...flat])
      : doubtsAboutFiles(folder, slug ? [] : flat);
  for (const doubt of doubts) survey.remark(doubt);
  const all = [...students, ...unnamed, ...flat];
  return slug ? all.map((student) => ({ ...student, slug })) : all;
}

async function namedByPlatform(
  { shown }: Folder,
  items: (File | Folder)[],
  around: string[],
  { download, remark }: Survey,
): Promise<{ students: Student[]; others: (File | Folder)[] }> {
  const blackboard = blackboardStudents(
    items.filter((item) => !isFolder(item)),
    around,
  );
  if (blackboard.reading) remark(`read ${shown} as Blackboard's download: ${blackboard.reading}`);
  const rest = platformStudents([...items.filter(isFolder), ...blackboard.others], around);
  const students = blackboard.students;
  for (const student of rest.students)
    students.push(await withTypedCode(student, download.staging, remark));
  return { students, others: rest.others };
}

export function studentOf(item: File | Folder, around: string[]): Student {
  const [known] = [
    ...(isFolder(item) ? [] : blackboardStudents([item], around).students),
    ...platformStudents([item], around).students,
  ];
  return known ?? plainStudent(item, around);
}

function plainStudent(item: File | Folder, around: string[]): Student {
  return isFolder(item)
    ? { name: item.name, work: item, around }
    : { name: stemOf(item.name), work: loose([item]), around };
}

/** What could be somebody's work. A name like `test` or `build` is not enough to rule that out. */
function itemsIn({ files, folders }: Folder, { slugs }: Survey): (File | Folder)[] {
  const holdsSolution = (folder: Folder): boolean =>
    candidatesIn(folder).some(({ file }) => slugNamed(stemOf(file.name), slugs));
  const isOrdinary = ({ name }: Folder): boolean => !isTestFolder(name) && !isBuildFolder(name);
  // Beside loose source or a single project, such a folder more likely belongs to that.
  const isFolderEach =
    folders.filter(isOrdinary).length > 1 && !files.some(({ name }) => couldBeSolution(name));
  return [
    ...files.filter(
      (file) => platformName(file) || !isPaperwork(file.name) || isOnlyNamedAsTest(file),
    ),
    ...folders.filter((folder) => isOrdinary(folder) || (isFolderEach && holdsSolution(folder))),
  ];
}

/** A platform has named several students' work here. */
function isPlatformDownload({ files, folders }: Folder): boolean {
  return new Set([...files, ...folders].flatMap((item) => platformName(item)?.id ?? [])).size > 1;
}

/**
 * A folder that sorts work, and is nobody's: one named for an exercise, or for a verdict within
 * one, or a platform's download for one section of a class.
 */
function isShelf(folder: Folder, parent: Folder, { slugs }: Survey): boolean {
  return (
    slugs.includes(folder.name) ||
    filedUnder([folder.name, parent.name], slugs) !== undefined ||
    folder.files.some(({ name }) => name === GRADESCOPE_METADATA) ||
    isPlatformDownload(folder)
  );
}

/** A folder's only item is a wrapper around the class, unless it is the class's only student. */
async function unwrap(
  item: File,
  around: string[],
  survey: Survey,
): Promise<Student[] | undefined> {
  const isOpenable = isFolder(item) || (isZip(item.name) && !item.isLink);
  if (!isOpenable || platformName(item)) return undefined;
  const inner = isFolder(item) ? item : await survey.download.open(item);
  const students = await studentsIn(inner, around, survey);
  const isClass =
    students.filter(({ work }) => candidatesIn(work).length > 0).length > 1 ||
    students.filter(({ work }) => isZip(work.name)).length > 1 ||
    students.some(({ id, slug }) => id ?? slug);
  return isClass ? students : [studentOf(inner, around)];
}

/** A write-up beside a student's code, under the same name, is not a second student. */
function flatStudents(files: File[], around: string[]): Student[] {
  const isCode = ({ name }: File): boolean => couldBeSolution(name) || isZip(name);
  const stems = new Set(files.filter(isCode).map(({ name }) => stemOf(name)));
  return files
    .filter((file) => isCode(file) || !stems.has(stemOf(file.name)))
    .map((file) => plainStudent(file, around));
}

/** A mentor's own copy of the solution would otherwise hide the class around it. */
function remarkOnStrangers(folder: Folder, solution: File, { remark }: Survey): void {
  const files = candidatesIn(folder).map(({ file }) => file);
  const strangers = strangersTo(solution, files).length;
  if (strangers < 2) return;
  remark(
    `${folder.shown} holds ${solution.name}, so it is one submission, with ${strangers} other source files in it; if it is a class, give that file its student's name or move it out`,
  );
}
