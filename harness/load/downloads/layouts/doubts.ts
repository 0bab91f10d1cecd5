import { basename } from 'node:path';
import { groupBy } from '../../../engine/group-by.js';
import { count } from '../../../engine/text/words.js';
import { candidatesIn } from '../choose/candidates.js';
import { importedBy } from '../choose/glance.js';
import { listed } from '../choose/no-solution.js';
import { parsePlatformName } from '../platforms/platform-names.js';
import { stemOf } from '../unpack/file-kinds.js';
import type { File, Folder } from '../unpack/tree.js';
import type { Student } from './student.js';

const COPY = /([ _-]+(copy|final|fixed|v\d+)| ?\(\d+\))+$/i;

/** Where reading a folder as a platform's download may have merged or split students. */
export function doubtsAboutPlatform(
  { shown }: Folder,
  enrolled: Student[],
  unnamed: Student[],
): string[] {
  const names = (students: Student[]): string => listed(students.map(({ name }) => name));
  const doubts = groupBy(enrolled, ({ id = '' }) => id)
    .filter((group) => group.length > 1)
    .map((group) => `in ${shown}, ${names(group)} have one id, ${group[0]?.id}; each has a row`);

  const [{ name, work }] = enrolled as [Student];
  const sources = candidatesIn(work).map(({ file }) => file);
  const isCanvas = parsePlatformName(basename(work.shown))?.platform === 'Canvas';
  if (enrolled.length === 1 && isCanvas && areUnrelated(sources))
    doubts.push(
      `read ${shown} as Canvas's download, in which ${count(sources.length, 'source file')} belong to one student, ${name}`,
    );
  if (unnamed.length > 0)
    doubts.push(
      `read ${shown} as a platform's download, with a row of its own for whatever has no student's id: ${names(unnamed)}`,
    );
  return doubts;
}

function areUnrelated(files: File[]): boolean {
  return files.length > 1 && files.every((file) => importedBy(file, files).length === 0);
}

/** Where reading each file as one student may have split somebody in two. */
export function doubtsAboutFiles({ shown }: Folder, students: Student[]): string[] {
  const files = students.flatMap(({ work }) => work.files);
  const alike = (keyOf: (stem: string) => string): File[][] =>
    groupBy(files, ({ name }) => keyOf(stemOf(name).toLowerCase())).filter(
      ({ length }) => length > 1,
    );
  const suspects = [
    ...alike((stem) => stem.replace(COPY, '')),
    // What most of a class starts with is the assignment's name, not a student's.
    ...alike((stem) => stem.split(/_| - /, 1)[0] ?? '').filter(
      ({ length }) => length <= files.length * 0.75,
    ),
  ];
  const [first] = suspects;
  if (!first) return [];
  const others = new Set(suspects.flat()).size - first.length;
  return [
    `read ${shown} as a file for each student, though ${listed(first.map(({ name }) => name))} may be one student's${others > 0 ? `, and ${count(others, 'other file')} may be split likewise` : ''}; a student with several files needs a folder`,
  ];
}
