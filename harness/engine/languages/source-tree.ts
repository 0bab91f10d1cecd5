import { describeBytes, LIMITS } from '../limits.js';
import type { SourceFile } from '../results/result.js';
import { LoadFault } from './load-fault.js';
import { isNotebook } from './names.js';

/** A solution's files, wherever they are kept. Names are relative, with forward slashes. */
export interface SourceTree {
  /** The file that exports the solution. */
  entry: string;
  /** Throws a `LoadFault` for a file that cannot be read as source. */
  read(file: string): string;
  /** The file that `importer` means by `specifier`, if it is one of the solution's own. */
  resolve(specifier: string, importer: string): string | undefined;
}

export const TOO_LARGE_HINT =
  'Hand in only the source that you wrote, without data or bundled libraries.';

export function mostBytesOf(file: string): number {
  return isNotebook(file) ? LIMITS.notebookBytes : LIMITS.sourceBytes;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

export function requireWork({ file, text }: SourceFile): void {
  if (text.trim() !== '') return;
  const hint = 'Save your work, and hand the file in again.';
  throw new LoadFault('empty-file', `${file} is empty`, hint, { file });
}

export function requireSmall(sources: SourceFile[]): void {
  const size = sources.reduce((sum, source) => sum + source.text.length, 0);
  if (sources.length <= LIMITS.filesInSubmission && size <= LIMITS.sourceBytes) return;
  const limits = `${LIMITS.filesInSubmission} files and ${describeBytes(LIMITS.sourceBytes)} in all`;
  const message = `the submission is too large: the limit is ${limits}`;
  throw new LoadFault('too-large', message, TOO_LARGE_HINT);
}

/** The same tree, with other texts for some of its files. */
export function treeWith(tree: SourceTree, sources: SourceFile[]): SourceTree {
  const read = (file: string): string =>
    sources.find((each) => each.file === file)?.text ?? tree.read(file);
  return { entry: tree.entry, read, resolve: (specifier, from) => tree.resolve(specifier, from) };
}
