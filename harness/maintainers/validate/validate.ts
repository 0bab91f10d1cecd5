import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { formatProblem, type Problem } from '../../engine/spec/problem.js';
import { UserError } from '../../engine/user-error.js';
import { isFolderAt, namesIn } from '../../load/files/paths.js';
import {
  filesOf,
  findTrack,
  isTrack,
  shownRoot,
  slugsOf,
  type Track,
} from '../../load/track/track.js';
import { type Revision, revisionOf } from './git-revision.js';
import { type Inspection, inspectExercise, inspectExternalFile } from './inspect-file.js';
import { layoutProblems } from './layout-problems.js';
import { publishedProblems } from './published-problems.js';
import { repeatedUuidProblems } from './uuid-problems.js';

interface Validation {
  files: number;
  cases: number;
  /** By file, then by place. */
  problems: Problem[];
  /** These do not fail the track. */
  warnings: Problem[];
}

/** Every exercise of a track. With a `base`, also what git has published of it. */
export function validateTrack(track: Track, base?: string): Validation {
  return validateFiles(track, [track.root], base);
}

/** The files named, the JSON files in the folders named, and the tracks named. */
export function validateFiles(track: Track, paths: string[], base?: string): Validation {
  const revisions = new Map<string, Revision>();
  const revisionFor = (folder: string): Revision => {
    if (!revisions.has(folder)) revisions.set(folder, revisionOf(folder, base ?? ''));
    return revisions.get(folder) as Revision;
  };
  const removedFrom = (folder: string): Inspection[] =>
    (base !== undefined && existsSync(folder) ? revisionFor(folder).names : [])
      .map((name) => ({ file: join(folder, name), problems: [] }))
      .filter(({ file }) => file.endsWith('.json') && !existsSync(file));

  const layout: Problem[] = [];
  const all = paths.flatMap((path): Inspection[] => {
    if (isTrack(path)) {
      const named = { root: resolve(path) };
      layout.push(...layoutProblems(named));
      const exercises = slugsOf(named).map((slug) => inspectExercise(named, slug));
      return [...exercises, ...removedFrom(join(shownRoot(named), 'canonical-data'))];
    }
    const removed = existsSync(path)
      ? undefined
      : removedFrom(dirname(path)).find(({ file }) => basename(file) === basename(path));
    if (removed) return [removed];
    const files = jsonFilesAt(path).map((file) => inspectNamed(track, file));
    return statSync(path).isDirectory() ? [...files, ...removedFrom(path)] : files;
  });
  const inspections = [...new Map(all.map((each) => [resolve(each.file), each])).values()];
  const changes =
    base === undefined
      ? []
      : inspections.flatMap((each) => publishedProblems(each, base, revisionFor));
  return summarise(inspections, [...layout, ...changes]);
}

function jsonFilesAt(path: string): string[] {
  if (!isFolderAt(path)) return [path];
  const names = namesIn(path).filter((name) => /^[^.].*\.json$/.test(name));
  if (names.length === 0) throw new UserError(`${path} holds no .json file`);
  return names.map((name) => join(path, name));
}

/** Any of an exercise's three files selects that exercise, in the track that holds the file. */
function inspectNamed(track: Track, file: string): Inspection {
  const home = findTrack(dirname(file));
  const slug = slugsOf(home).find((candidate) => {
    const { canonicalData, definition, testsToml } = filesOf(home, candidate);
    return [canonicalData, definition, testsToml].some((own) => resolve(own) === resolve(file));
  });
  return slug === undefined ? inspectExternalFile(track, file) : inspectExercise(home, slug);
}

function summarise(inspections: Inspection[], others: Problem[]): Validation {
  const readable = inspections.flatMap(({ data }) => data ?? []);
  const all = [
    ...inspections.flatMap(({ problems }) => problems),
    ...repeatedUuidProblems(readable),
    ...others,
  ];
  const warnings = inOrder(inspections.flatMap((each) => each.warnings ?? []));
  const cases = readable.reduce((sum, data) => sum + data.cases.length, 0);
  return { files: inspections.length, cases, problems: inOrder(all), warnings };
}

function inOrder(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()].sort(
    (a, b) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column,
  );
}
