import { realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import type { Loader, Plugin } from 'esbuild';
import { readSource, TOO_LARGE_HINT } from '../../load/solution/read-source.js';
import { isInside, nameWithin, resolveImport } from '../../load/solution/resolve-import.js';
import type { Submission } from '../../load/solution/submission.js';
import { describeBytes, LIMITS } from '../limits.js';
import type { Place, SourceFile } from '../results/result.js';
import { LoadFault } from './load-fault.js';

const NAMESPACE = 'submission';
const CONSOLE_MODULE =
  'export const { log, info, warn, error, debug, dir, table } = console; export default console;';

export function loaderOf(file: string): Loader {
  const extension = extname(file).toLowerCase();
  return extension === '.json' ? 'json' : extension.endsWith('js') ? 'js' : 'ts';
}

/** The only files that the bundler sees. It never looks at the disk, or at a config file on it. */
export class SubmissionFiles {
  private readonly imported = new Map<string, SourceFile>();
  private readonly root: string | null;
  private readonly entryFile: string;
  private entrySource: SourceFile | undefined;
  /** A fault met while bundling, which esbuild would flatten into text. */
  fault: LoadFault | undefined;

  constructor(
    private readonly submission: Submission,
    private readonly normalise: (text: string) => string,
  ) {
    const { root, entry } = submission;
    this.entryFile = root === null ? basename(entry) : nameWithin(root, entry);
    this.root = root === null ? null : realPath(root);
  }

  /** The entry, then its imports by name: esbuild loads them in no fixed order. */
  get sources(): SourceFile[] {
    const others = [...this.imported.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
    return this.entrySource ? [this.entrySource, ...others] : others;
  }

  /** The source behind a name in esbuild's messages and maps. */
  sourceNamed(name: string): SourceFile | undefined {
    if (name === '<stdin>') return this.entrySource;
    return name.startsWith(`${NAMESPACE}:`)
      ? this.imported.get(name.slice(NAMESPACE.length + 1))
      : undefined;
  }

  readEntry(): SourceFile {
    const { entry } = this.submission;
    const file = this.entryFile;
    if (!isInside(this.root ?? realPath(dirname(entry)), realPath(entry))) {
      const message = `${file} is a link to a file outside the submission`;
      throw new LoadFault('refused-import', message, 'Hand in the file itself.');
    }
    this.entrySource = { file, text: this.normalise(readSource(entry, file)) };
    return this.entrySource;
  }

  /** Where a refused import stands, for the message. */
  placeOfImport(specifier: string): Place {
    const quoted = (line: string): boolean =>
      [`'${specifier}'`, `"${specifier}"`].some((form) => line.includes(form));
    for (const { file, text } of this.sources) {
      const index = text.split('\n').findIndex(quoted);
      if (index >= 0) return { file, line: index + 1 };
    }
    return {};
  }

  readonly plugin: Plugin = {
    name: NAMESPACE,
    setup: (build) => {
      build.onResolve({ filter: /^/ }, ({ path, importer, namespace }) => {
        if (/^(node:)?console$/.test(path))
          return { path: 'console', namespace: 'node', sideEffects: false };
        const { root } = this;
        const from = dirname(join(root ?? '', namespace === NAMESPACE ? importer : this.entryFile));
        const found = resolveImport(path, from, root);
        // esbuild drops an external import that nothing uses. What is left over is refused.
        if (root === null || found === undefined)
          return { path, external: true, sideEffects: false };
        return { path: nameWithin(root, found), namespace: NAMESPACE };
      });
      build.onLoad({ filter: /^/, namespace: 'node' }, () => ({ contents: CONSOLE_MODULE }));
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => {
        try {
          return { contents: this.readImport(path), loader: loaderOf(path) };
        } catch (error) {
          if (error instanceof LoadFault) this.fault ??= error;
          throw error;
        }
      });
    },
  };

  private readImport(file: string): string {
    const text = this.normalise(readSource(join(this.root ?? '', file), file));
    this.imported.set(file, { file, text });
    const { sources } = this;
    const size = sources.reduce((sum, source) => sum + source.text.length, 0);
    if (sources.length <= LIMITS.filesInSubmission && size <= LIMITS.sourceBytes) return text;
    const limits = `${LIMITS.filesInSubmission} files and ${describeBytes(LIMITS.sourceBytes)} in all`;
    throw new LoadFault(
      'too-large',
      `the submission is too large: the limit is ${limits}`,
      TOO_LARGE_HINT,
    );
  }
}

/** A path that cannot be resolved is kept, so that reading it reports the reason. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
