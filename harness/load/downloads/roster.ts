import { basename, dirname, resolve, sep } from 'node:path';
import { groupBy } from '../../engine/group-by.js';
import type { Contract } from '../../engine/spec/definition.js';
import { UserError } from '../../engine/user-error.js';
import { isFolderAt } from '../files/paths.js';
import { requireSlug } from '../track/load-exercise.js';
import { slugsOf, type Track } from '../track/track.js';
import { byOwner, eachExercise, type Share } from './choose/each-exercise.js';
import { filedUnder } from './choose/exercise-names.js';
import { withExercises } from './choose/infer-exercise.js';
import { listed } from './choose/no-solution.js';
import { distinctNames } from './layouts/distinct-names.js';
import { inOrder, type Student } from './layouts/student.js';
import { studentOf, studentsIn } from './layouts/students-in.js';
import { isInWorkspace, twinsOf } from './named-files.js';
import { withWholeDownloads } from './platforms/whole-downloads.js';
import { type Basis, Questions } from './question.js';
import { entryOf, type RosterEntry } from './roster-entry.js';
import { Download } from './unpack/download.js';
import { isPackaging, isPaperwork, isZip } from './unpack/file-kinds.js';
import { Staging } from './unpack/staging.js';
import { readTree } from './unpack/tree.js';

export interface RosterOptions {
  track: Track;
  /** The slug. Without it, names may set an exercise; where they do not, work is graded as written. */
  exercise?: string;
  /** In place of `exercise`: each student gets a row for each of these, one after the other. */
  exercises?: string[];
  asWritten?: boolean;
  /** The function to grade, which implies `asWritten`. */
  function?: string;
  /** The paths are a workspace's solutions, whose names set their exercises. */
  isWorkspace?: boolean;
  /** Told of what the user should know, but that stops nothing. */
  remark?(text: string): void;
}

/** `file` is set when the user named the file itself. */
type Enrolled = Student & Share & { basis?: Basis; file?: string };

/**
 * Finds every submission under `paths` (files, folders and zips), in a fixed order, and hands them
 * to `use`. Whatever was unpacked for them is removed when `use` ends.
 */
export async function withRoster<T>(
  paths: string[],
  options: RosterOptions,
  use: (roster: RosterEntry[]) => Promise<T>,
): Promise<T> {
  const staging = new Staging();
  try {
    return await use(await rosterOf(paths, options, staging));
  } finally {
    staging.remove();
  }
}

async function rosterOf(
  paths: string[],
  options: RosterOptions,
  staging: Staging,
): Promise<RosterEntry[]> {
  const { track, exercise, exercises } = options;
  for (const slug of exercises ?? (exercise === undefined ? [] : [exercise]))
    requireSlug(track, slug);
  const slugs = slugsOf(track);
  const found: Enrolled[][] = [];
  const distinct = groupBy(paths, (path) => resolve(path)).map(([path]) => path as string);
  for (const path of withoutClutter(withWholeDownloads(distinct), options))
    found.push(await enrolledAt(path, slugs, options, staging, distinct.length > 1));

  const questions = new Questions(track, options.function);
  const contracts = exercises?.map((slug) => questions.byContract(slug).exercise);
  const students = contracts
    ? forEachExercise(found.flat(), contracts, slugs)
    : withDistinctNames(found.flat());
  const isAsWritten = options.asWritten || options.function !== undefined;
  // Several files whose names all suggest an exercise are a class, and their names set it.
  const isNamedClass = students.length > 1 && students.every(({ slug }) => slug !== undefined);
  const questionOf = ({
    slug,
    basis,
    file,
  }: Enrolled): Pick<RosterEntry, 'exercise' | 'asWritten' | 'otherwise'> => {
    if (slug === undefined || isAsWritten) return questions.asWritten(slug, basis);
    const isSuggested =
      basis === 'guessed' || (file !== undefined && basis !== 'set' && !isNamedClass);
    const otherwise = isSuggested ? () => questions.asWritten(slug, basis) : undefined;
    return { ...questions.byContract(slug), ...(otherwise && { otherwise }) };
  };
  // Files that are named side by side, as by `class/*.ts`, are classmates.
  const neighbours = groupBy(students, ({ file, slug }) =>
    file ? `${slug} ${dirname(resolve(file))}` : '',
  );
  const alone = new Set(neighbours.filter((group) => group.length === 1).flat());
  return students.map((student) => {
    const { name, file, work, among, finding } = student;
    const question = questionOf(student);
    const enrolment = { id: student.id, late: student.late };
    if (finding) return { ...enrolment, name, path: work.shown, ...question, finding };
    if (file === undefined || (among?.length ?? 0) > 1)
      return { ...enrolment, ...entryOf(name, work, question, staging, among) };
    const twins = alone.has(student) && student.basis === 'set' ? twinsOf(file) : [];
    return {
      ...enrolment,
      name,
      path: file,
      ...question,
      ...(twins.length > 0 && { otherFiles: twins }),
      entry: file,
      root: alone.has(student) ? dirname(file) : null,
    };
  });
}

function withDistinctNames<T extends Student>(students: T[]): T[] {
  const names = distinctNames(
    students.map(({ name, id, slug, around, work }) => ({
      name,
      marks: [id, slug, around[0], work.name, work.shown],
    })),
  );
  return students.map((student, nth) => ({ ...student, name: names[nth] as string }));
}

/** A student has the same name in each of their rows. */
function forEachExercise(found: Enrolled[], exercises: Contract[], slugs: string[]): Enrolled[] {
  const owners = byOwner(found, slugs).map(([name, parts]) => ({
    ...(parts[0] as Enrolled),
    name,
    parts,
  }));
  return withDistinctNames(owners).flatMap(({ name, parts }) =>
    eachExercise(parts, exercises, slugs).map((row) => ({ ...row, name, basis: 'set' as const })),
  );
}

async function enrolledAt(
  path: string,
  slugs: string[],
  { exercise, exercises, isWorkspace, remark = () => {} }: RosterOptions,
  staging: Staging,
  isOneOfSeveral: boolean,
): Promise<Enrolled[]> {
  const assigned = (students: Student[]): Enrolled[] => {
    if (exercises) return students;
    if (exercise === undefined) return withExercises(students, slugs);
    return students.map((student) => ({ ...student, slug: exercise, basis: 'set' }));
  };
  const outside = dirname(resolve(path)).split(sep).filter(Boolean).reverse();
  const item = { name: basename(path).normalize(), shown: path, path };
  const isFolder = isFolderAt(path);
  if (!isFolder && !isZip(path)) {
    const student = { ...studentOf(item, outside), slug: filedUnder(outside, slugs) };
    const isSet = ({ basis }: Enrolled): boolean =>
      basis === 'named' && (isWorkspace || isInWorkspace(path));
    return assigned([student]).map((each) => ({
      ...each,
      ...(isSet(each) && { basis: 'set' }),
      file: path,
    }));
  }

  const download = new Download(path, staging);
  const folder = isFolder ? readTree(path) : await download.open(item);
  if (folder.fault) throw new UserError(folder.fault);
  const sought = exercises ?? (exercise === undefined ? slugs : [exercise]);
  const students = await studentsIn(folder, outside, { slugs, sought, download, remark });
  if (students.length === 0) {
    if (!isOneOfSeveral) throw new UserError(`there is nothing to grade in ${path}`);
    students.push(studentOf(folder, outside));
  }
  for (const student of students)
    student.work = await download.withZipsOpened(student.work, exercises);
  return inOrder(assigned(students));
}

/** A shell's `*` also names the tests and paperwork that would be passed over in a folder. */
function withoutClutter(paths: string[], { remark }: RosterOptions): string[] {
  const isClutter = (path: string): boolean =>
    isFolderAt(path) ? isPackaging(basename(path)) : isPaperwork(basename(path));
  const clutter = new Set(paths.filter(isClutter));
  if (clutter.size === 0 || clutter.size === paths.length) return paths;
  remark?.(`passed over ${listed([...clutter])}, which cannot be a solution`);
  return paths.filter((path) => !clutter.has(path));
}
