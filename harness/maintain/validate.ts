import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { formatProblem, type Problem } from '../files/problem.js';
import { fileError, UserError } from '../files/user-error.js';
import { filesOf, findTrack, slugsOf, type Track } from '../spec/track.js';
import { closest } from '../text/closest.js';
import { type Revision, revisionOf } from './git-revision.js';
import { type Inspection, inspectExercise, inspectForeignFile } from './inspect-file.js';
import { publishedProblems } from './published-problems.js';
import { repeatedUuidProblems } from './uuid-problems.js';

interface Validation {
  files: number;
  cases: number;
  /** By file, then by place. */
  problems: Problem[];
}

/** Every exercise of a track. With a `base`, also what git has published of it. */
export function validateTrack(track: Track, base?: string): Validation {
  const slugs = slugsOf(track);
  const inspections = slugs.map((slug) => inspectExercise(track, slug));
  const orphans = foldersWithoutData(track, slugs);
  if (base === undefined) return summarise(inspections, orphans);

  const fileOf = (slug: string): string => filesOf(track, slug).canonicalData;
  const revision = revisionOf(join(track.root, 'canonical-data'), base);
  const removed = revision.names
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ file: fileOf(basename(name, '.json')) }))
    .filter(({ file }) => !existsSync(file));
  const changes = [...inspections, ...removed].flatMap((each) =>
    publishedProblems(each, base, () => revision),
  );
  return summarise(inspections, [...orphans, ...changes]);
}

/** The files named, and the JSON files in the folders named. */
export function validateFiles(track: Track, paths: string[], base?: string): Validation {
  const revisions = new Map<string, Revision>();
  const revisionFor = (folder: string): Revision => {
    if (!revisions.has(folder)) revisions.set(folder, revisionOf(folder, base ?? ''));
    return revisions.get(folder) as Revision;
  };
  const wasRemoved = (path: string): boolean =>
    base !== undefined &&
    !existsSync(path) &&
    existsSync(dirname(path)) &&
    revisionFor(dirname(path)).names.includes(basename(path));

  const all = paths.flatMap((path): Inspection[] =>
    wasRemoved(path)
      ? [{ file: path, problems: [] }]
      : jsonFilesAt(path).map((file) => inspectNamed(track, file)),
  );
  const inspections = [...new Map(all.map((each) => [resolve(each.file), each])).values()];
  const changes =
    base === undefined
      ? []
      : inspections.flatMap((each) => publishedProblems(each, base, revisionFor));
  return summarise(inspections, changes);
}

function jsonFilesAt(path: string): string[] {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    names = readdirSync(path).filter((name) => /^[^.].*\.json$/.test(name));
  } catch (error) {
    throw fileError('read', path, error);
  }
  if (names.length === 0) throw new UserError(`${path} holds no .json file`);
  return names.sort().map((name) => join(path, name));
}

/** Any of an exercise's three files stands for that exercise, in whichever track it lies. */
function inspectNamed(track: Track, file: string): Inspection {
  const home = findTrack(dirname(file));
  const slug = slugsOf(home).find((candidate) => {
    const { canonicalData, definition, testsToml } = filesOf(home, candidate);
    return [canonicalData, definition, testsToml].some((own) => resolve(own) === resolve(file));
  });
  return slug === undefined ? inspectForeignFile(track, file) : inspectExercise(home, slug);
}

function foldersWithoutData(track: Track, slugs: string[]): Problem[] {
  return readdirSync(join(track.root, 'exercises'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .filter(({ name }) => !slugs.includes(name))
    .map(({ name }) => {
      const { folder, definition, canonicalData } = filesOf(track, name);
      const meant = closest(
        name,
        slugs.filter((slug) => !existsSync(filesOf(track, slug).folder)),
      );
      const advice = meant ? `rename the folder to ${meant}` : 'remove the folder';
      const message = `this exercise has no cases; write ${canonicalData}, or ${advice}`;
      return { file: existsSync(definition) ? definition : folder, line: 1, column: 1, message };
    });
}

function summarise(inspections: Inspection[], others: Problem[]): Validation {
  const readable = inspections.flatMap(({ data }) => data ?? []);
  const all = [
    ...inspections.flatMap(({ problems }) => problems),
    ...repeatedUuidProblems(readable),
    ...others,
  ];
  const problems = [
    ...new Map(all.map((problem) => [formatProblem(problem), problem])).values(),
  ].sort(
    (a, b) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
  const cases = readable.reduce((sum, data) => sum + data.cases.length, 0);
  return { files: inspections.length, cases, problems };
}
