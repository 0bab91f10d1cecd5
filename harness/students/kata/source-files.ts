import { dirname } from 'node:path';
import { isPython } from '../../engine/languages/names.js';
import { LIMITS } from '../../engine/limits.js';
import { grouped } from '../../engine/text/words.js';
import { UserError } from '../../engine/user-error.js';
import { candidatesIn, pathWithin } from '../../load/downloads/choose/candidates.js';
import { type Folder, readTree, textOf } from '../../load/downloads/unpack/tree.js';
import { isFolderAt, realPath } from '../../load/files/paths.js';
import { resolveImport } from '../../load/solution/resolve-import.js';
import type { Submission } from '../../load/solution/submission.js';

/** A source file of the kata. Its `name` is its path within the folder, with forward slashes. */
export interface KataFile extends Submission {
  /** The names of the files that it seems to import, whether or not it compiles. */
  imports: string[];
}

const SPECIFIER = /(?<=\b(?:from|import|require)[\s(]{0,20}['"])\.[^'"\n]{0,200}(?=['"])/g;
const byName = new Intl.Collator('en', { numeric: true }).compare;

function faultsIn({ fault, folders }: Folder): string[] {
  return [...(fault ? [fault] : []), ...folders.flatMap(faultsIn)];
}

/** Everything below the folder that could be a solution, and why any subfolder was left out. */
export function sourceFilesIn(folder: string): { files: KataFile[]; warnings: string[] } {
  if (!isFolderAt(folder))
    throw new UserError(`${folder} is not a folder; name the folder that holds your solutions`);
  const root = realPath(folder);
  const tree = readTree(root, folder);
  if (tree.fault) throw new UserError(tree.fault);
  const all = candidatesIn(tree);
  const candidates = all.filter(({ file }) => !isPython(file.name));
  if (candidates.length === 0 && all.length > 0)
    throw new UserError(
      'the kata is for JavaScript and TypeScript; `probemark grade` takes Python',
    );
  const python = all.length > candidates.length ? ['the kata leaves out Python files'] : [];
  if (candidates.length > LIMITS.filesInSubmission) {
    throw new UserError(
      `${folder} holds ${grouped(candidates.length)} source files, and a kata may have ${LIMITS.filesInSubmission}; name the folder that holds your solutions`,
    );
  }
  const names = new Map(candidates.map((each) => [String(each.file.path), pathWithin(each)]));
  const files = candidates.map((candidate): KataFile => {
    const { file } = candidate;
    const entry = String(file.path);
    const name = pathWithin(candidate);
    const imports = (textOf(file).match(SPECIFIER) ?? [])
      .flatMap((specifier) => names.get(resolveImport(specifier, dirname(entry), root) ?? '') ?? [])
      .filter((other) => other !== name);
    return { name, path: file.shown, entry, root, imports };
  });
  return {
    files: files.sort((a, b) => byName(a.name, b.name)),
    warnings: [...faultsIn(tree), ...python],
  };
}
