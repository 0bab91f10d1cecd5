// An assignment of several exercises: whose work is whose, and which file answers which.
import { groupBy } from '../../../engine/group-by.js';
import { otherLanguage } from '../../../engine/languages/other-language.js';
import type { Finding } from '../../../engine/results/result.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { loose, type Student } from '../layouts/student.js';
import { couldBeSolution, isTestFile, stemOf } from '../unpack/file-kinds.js';
import { type File, filesBelow } from '../unpack/tree.js';
import { candidatesIn, withoutHelpers } from './candidates.js';
import { slugMentioned, slugNamed } from './exercise-names.js';
import { isStub, seemsToExport, seemsToSearch } from './glance.js';
import { listed, noSolution } from './no-solution.js';

/** A student's work on one exercise: the files to choose from, or why there are none. */
export type Share = { among?: File[]; finding?: Finding };

function slugIn(name: string, slugs: string[]): string | undefined {
  return slugNamed(name, slugs) ?? slugMentioned(name, slugs);
}

/** `ada-two-words` is Ada's, and `two-words` belongs to the folder around it. */
function ownerOf({ name, id, around }: Student, slugs: string[]): string {
  const slug = id === undefined ? slugIn(name, slugs) : undefined;
  if (!slug) return name;
  const mention = new RegExp(`[ _.-]*${slug.replaceAll('-', '[ _.-]*')}[ _.-]*`, 'i');
  const rest = name.replace(mention, ' ').trim();
  return rest || (around.find((folder) => !slugs.includes(folder)) ?? name);
}

/** Joins what one student has in several places, such as a folder for each exercise. */
export function byOwner<T extends Student>(students: T[], slugs: string[]): [string, T[]][] {
  const placeOf = ({ id, around }: Student): string =>
    id ?? around.filter((folder) => !slugs.includes(folder)).join('/');
  return groupBy(students, (student) => `${ownerOf(student, slugs)}/${placeOf(student)}`).map(
    (parts) => [ownerOf(parts[0] as T, slugs), parts],
  );
}

/** A file's exercises follow from its name or folder, else from its exports, else from its place. */
function exercisesOfFiles(
  parts: Student[],
  exercises: Contract[],
  slugs: string[],
): Map<File, string[]> {
  const all = parts.flatMap((part) =>
    candidatesIn(part.work).map(({ file, route }) => ({
      file,
      named:
        part.slug ??
        [stemOf(file.name), ...route.toReversed()].map((name) => slugIn(name, slugs)).find(Boolean),
      place: slugIn(part.name, slugs) ?? slugNamed(part.around[0] ?? '', slugs),
    })),
  );
  const mains = withoutHelpers(all.map(({ file }) => file));
  const isOpen = ({ slug }: Contract): boolean => !all.some(({ named }) => named === slug);
  return new Map(
    all.flatMap(({ file, named, place }): [File, string[]][] => {
      if (named) return [[file, [named]]];
      if (!mains.includes(file)) return [];
      const fitting = exercises.filter((exercise) => seemsToExport(file, exercise));
      // Exercises that ask for the same function cannot be told apart by it.
      const told = groupBy(fitting, ({ functions }) => Object.keys(functions).join())
        .map((alike) => (alike.length > 1 ? alike.filter(isOpen) : alike))
        .flatMap((alike) => (alike.length === 1 ? alike.map(({ slug }) => slug) : []));
      return [[file, told.length === 0 && place ? [place] : told]];
    }),
  );
}

/** Only an exercise that nothing could be meant for counts as not handed in. */
function whyMissing(exercise: Contract, parts: Student[], unplaced: File[]): Finding {
  const { slug } = exercise;
  const hint = `Hand in the solution as a source file named after ${slug}.`;
  const names = (files: File[]): string => listed(files.map(({ name }) => name));
  const possible = unplaced.filter(
    (file) => !isStub(file) && (seemsToSearch(file) || seemsToExport(file, exercise)),
  );
  if (possible.length > 0) {
    const message = `cannot tell whether ${names(possible)} is meant for ${slug}`;
    return noSolution('several-solutions', message, hint).finding;
  }
  const fault = parts.flatMap(({ work }) => [work, ...work.folders]).find((each) => each.fault);
  if (fault?.fault) return noSolution('unreadable', fault.fault, hint).finding;
  const unread = parts
    .flatMap(({ work }) => filesBelow(work))
    .filter(
      ({ name }) => !couldBeSolution(name) && !/\.(test|spec)\./i.test(name) && !isTestFile(name),
    )
    .filter(({ name }) => slugIn(stemOf(name), [slug]) || otherLanguage(name));
  return unread.length > 0
    ? noSolution('no-solution', `no solution was handed in, only ${names(unread)}`, hint).finding
    : noSolution('not-handed-in', `${slug} was not handed in`, hint).finding;
}

/** One student's work, once for each exercise. */
export function eachExercise<T extends Student>(
  parts: T[],
  exercises: Contract[],
  slugs: string[],
): (T & Share)[] {
  const first = parts[0] as T;
  const placed = [...exercisesOfFiles(parts, exercises, slugs)];
  const unplaced = placed.flatMap(([file, own]) => (own.length === 0 ? [file] : []));
  return exercises.map((exercise) => {
    const { slug } = exercise;
    // Without any source, the usual reason applies to every exercise.
    if (placed.length === 0) return { ...first, slug };
    const among = placed.flatMap(([file, own]) => (own.includes(slug) ? [file] : []));
    const [part, ...others] = parts.filter(({ work }) =>
      filesBelow(work).some((file) => among.includes(file)),
    );
    if (!part) return { ...first, slug, finding: whyMissing(exercise, parts, unplaced) };
    const work = others.length === 0 ? part.work : loose(among);
    return { ...part, slug, work, among };
  });
}
