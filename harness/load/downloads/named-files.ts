import { basename, dirname, join } from 'node:path';
import { isPython } from '../../engine/languages/names.js';
import { namesIn } from '../files/paths.js';
import { isStub } from './choose/glance.js';
import {
  CONFIG_FOLDERS,
  couldBeSolution,
  isTestFile,
  stemOf,
  TARBALL,
} from './unpack/file-kinds.js';
import { fileAt, textOf } from './unpack/tree.js';

/** Whether the file lies in a workspace of probemark's, or in a folder of Exercism's. */
export function isInWorkspace(path: string): boolean {
  const stem = stemOf(basename(path));
  const isSuite = (name: string): boolean =>
    isTestFile(name) &&
    stemOf(stemOf(name)) === stem &&
    textOf(fileAt(join(dirname(path), name))).includes('probemark');
  // Python has no suite.
  const isOurs = (name: string): boolean => (isPython(path) ? name === TARBALL : isSuite(name));
  return namesIn(dirname(path)).some((name) => CONFIG_FOLDERS.includes(name) || isOurs(name));
}

/** The files that differ from this one only in their extension, and are no stubs. */
export function twinsOf(path: string): string[] {
  const own = basename(path);
  return namesIn(dirname(path))
    .filter((name) => name !== own && couldBeSolution(name) && stemOf(name) === stemOf(own))
    .filter((name) => !isStub(fileAt(join(dirname(path), name))));
}
