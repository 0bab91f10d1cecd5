import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isStub } from './choose/glance.js';
import { CONFIG_FOLDERS, couldBeSolution, isTestFile, stemOf } from './unpack/file-kinds.js';
import { textOf } from './unpack/tree.js';

function namesBeside(path: string): string[] {
  try {
    return readdirSync(dirname(path)).sort();
  } catch {
    return [];
  }
}

function textBeside(path: string, name: string): string {
  return textOf({ name, shown: name, path: join(dirname(path), name) });
}

/** Whether the file lies beside a suite of probemark's for it, or in a folder of Exercism's. */
export function isInWorkspace(path: string): boolean {
  const stem = stemOf(basename(path));
  const isSuite = (name: string): boolean =>
    isTestFile(name) &&
    stemOf(stemOf(name)) === stem &&
    textBeside(path, name).includes('probemark');
  return namesBeside(path).some((name) => CONFIG_FOLDERS.includes(name) || isSuite(name));
}

/** The files that differ from this one only in their extension, and are no stubs. */
export function twinsOf(path: string): string[] {
  const own = basename(path);
  return namesBeside(path)
    .filter((name) => name !== own && couldBeSolution(name) && stemOf(name) === stemOf(own))
    .filter((name) => !isStub(textBeside(path, name)));
}
