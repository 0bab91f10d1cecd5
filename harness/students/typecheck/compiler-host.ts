import { realpathSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { LoadFault } from '../../engine/languages/load-fault.js';
import { LIMITS } from '../../engine/limits.js';
import type { SourceFile } from '../../engine/results/result.js';
import { nameWithin, resolveImport } from '../../load/solution/resolve-import.js';
import { readSource } from '../../load/solution/tree-on-disk.js';

const ROOT = '/submission/';
const LIBRARY = posix.dirname(ts.getDefaultLibFilePath({}).replaceAll('\\', '/'));
const libraries = new Map<string, ts.SourceFile | undefined>();

function libraryFile(path: string): ts.SourceFile | undefined {
  if (posix.dirname(path) !== LIBRARY) return undefined;
  if (!libraries.has(path)) {
    const text = ts.sys.readFile(path);
    libraries.set(path, text ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest) : undefined);
  }
  return libraries.get(path);
}

/** The compiler knows extensions in lower case only. */
function pathOf(file: string): string {
  return ROOT + file.replace(/\.\w+$/, (extension) => extension.toLowerCase());
}

/** By the compiler's paths. */
type HostFiles = Map<string, SourceFile>;

export function hostFilesOf(sources: SourceFile[]): HostFiles {
  return new Map(sources.map((source) => [pathOf(source.file), source]));
}

/**
 * Shows the compiler its own library and the submission, and nothing else on the disk. A file
 * that only types are imported from was never bundled, so it is added to `files` here.
 */
export function compilerHost(files: HostFiles, folder: string | null): ts.CompilerHost {
  const root = folder === null ? null : realpathSync(folder);

  const resolve = (specifier: string, importer: string): ts.ResolvedModuleFull | undefined => {
    if (root === null) return undefined;
    const from = dirname(join(root, importer.slice(ROOT.length)));
    const declaration = `${specifier.replace(/\.js$/, '')}.d.ts`;
    const found = resolveImport(specifier, from, root) ?? resolveImport(declaration, from, root);
    if (found === undefined) return undefined;
    const file = nameWithin(root, found);
    const path = pathOf(file);
    try {
      if (!files.has(path) && files.size <= LIMITS.filesInSubmission)
        files.set(path, { file, text: readSource(found, file) });
    } catch (error) {
      if (!(error instanceof LoadFault)) throw error;
    }
    return files.has(path) ? { resolvedFileName: path, extension: posix.extname(path) } : undefined;
  };

  return {
    getSourceFile(path, language) {
      const file = files.get(path);
      return file ? ts.createSourceFile(path, file.text, language) : libraryFile(path);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, importer) })),
    fileExists: (path) => files.has(path),
    readFile: (path) => files.get(path)?.text,
    writeFile() {},
    getDefaultLibFileName: () => `${LIBRARY}/lib.d.ts`,
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
}
