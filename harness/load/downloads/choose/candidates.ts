import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import {
  CONFIG_FOLDERS,
  couldBeSolution,
  isBuildFolder,
  isTestFile,
  isTestFolder,
} from '../unpack/file-kinds.js';
import { type File, type Folder, textOf } from '../unpack/tree.js';
import { importedBy, isStub, seemsNoTest } from './glance.js';

/** A file that might be a student's solution. */
export interface Candidate {
  file: File;
  /** The folders between the student's folder and the file. */
  route: string[];
  /** The file beside it that is taken to be made from it. */
  twin?: File;
}

/** A student may be called Test, or try things out in `test.ts`. */
export function isOnlyNamedAsTest(file: File): boolean {
  return isTestFile(file.name) && seemsNoTest(file);
}

/** A `.js` beside its `.ts`, or a `.py` beside its notebook, was made from it, unless that is a stub. */
function withoutTwins(sources: File[], route: string[]): Candidate[] {
  const byName = new Map(sources.map((file) => [file.name.toLowerCase(), file]));
  const losers = new Set<File>();
  const twins = new Map<File, File>();
  for (const script of sources.filter(({ name }) => /(js|\.py)$/i.test(name))) {
    const typed = byName.get(
      script.name.toLowerCase().replace(/js$/, 'ts').replace(/py$/, 'ipynb'),
    );
    if (!typed) continue;
    const isScriptStub = isStub(script);
    const isTypedStub = !isScriptStub && isStub(typed);
    losers.add(isTypedStub ? typed : script);
    if (!isTypedStub && !isScriptStub) twins.set(typed, script);
  }
  return sources
    .filter((file) => !losers.has(file))
    .map((file) => ({ file, route, twin: twins.get(file) }));
}

function sourcesIn(folder: Folder, route: string[]): Candidate[] {
  return [
    ...withoutTwins(
      folder.files.filter(({ name }) => couldBeSolution(name)),
      route,
    ),
    ...folder.folders
      .filter(({ name }) => !isTestFolder(name))
      .flatMap((inner) => sourcesIn(inner, [...route, inner.name])),
  ];
}

/** Build output, and then a file that is named as a test, count only when nothing else does. */
export function candidatesIn(folder: Folder): Candidate[] {
  const all = sourcesIn(folder, []);
  const written = all.filter(({ route }) => !route.some(isBuildFolder));
  if (all.length > 0) return written.length > 0 ? written : all;
  return folder.files.filter(isOnlyNamedAsTest).map((file) => ({ file, route: [] }));
}

export function pathWithin({ file, route }: Candidate): string {
  return [...route, file.name].join('/');
}

/** `files.solution` of the folder's Exercism configuration. */
export function declaredIn({ folders }: Folder): string[] {
  const configs = folders.filter(({ name }) => CONFIG_FOLDERS.includes(name));
  return configs
    .flatMap(({ files }) => files)
    .flatMap((config) => {
      try {
        const paths: string[] = parse(textOf(config)).files.solution;
        return paths.map((path) => posix.normalize(path.replaceAll('\\', '/')));
      } catch {
        // A damaged configuration leaves the choice to the files' names.
        return [];
      }
    });
}

/** Leaves out the files that serve another of them. */
export function withoutHelpers(files: File[]): File[] {
  if (files.length < 2) return files;
  const helpers = new Set(files.flatMap((file) => importedBy(file, files)));
  return files.filter((file) => !helpers.has(file));
}
