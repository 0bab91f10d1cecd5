import type { Loader, Plugin } from 'esbuild';
import type { Place, SourceFile } from '../../../results/result.js';
import { LoadFault } from '../../load-fault.js';
import { requireSmall, type SourceTree } from '../../source-tree.js';
import { standInFor, unsupportedModule } from './node-modules.js';

const NAMESPACE = 'submission';

export function loaderOf(file: string): Loader {
  if (/\.[jt]sx$/i.test(file)) return /jsx$/i.test(file) ? 'jsx' : 'tsx';
  return /\.json$/i.test(file) ? 'json' : /\.[^./]*js$/i.test(file) ? 'js' : 'ts';
}

/** The only files that the bundler sees. It never looks at the disk, or at a config file on it. */
export class SubmissionFiles {
  private readonly imported = new Map<string, SourceFile>();
  private entrySource: SourceFile | undefined;
  /** A fault met while bundling, which esbuild would flatten into text. */
  fault: LoadFault | undefined;

  constructor(
    private readonly tree: SourceTree,
    private readonly normalise: (text: string) => string,
    /** Whether an import that cannot be met fails only when it is called. */
    private readonly defersImports: boolean,
  ) {}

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
    const file = this.tree.entry;
    this.entrySource = { file, text: this.normalise(this.tree.read(file)) };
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
        const found = this.tree.resolve(path, namespace === NAMESPACE ? importer : this.tree.entry);
        if (found !== undefined) return { path: found, namespace: NAMESPACE };
        if (this.defersImports || standInFor(path))
          return { path, namespace: 'node', sideEffects: false };
        // esbuild drops an external import that nothing uses. What is left over is refused.
        return { path, external: true, sideEffects: false };
      });
      build.onLoad({ filter: /^/, namespace: 'node' }, ({ path }) => ({
        contents: standInFor(path) ?? unsupportedModule(path),
      }));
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
    const text = this.normalise(this.tree.read(file));
    this.imported.set(file, { file, text });
    requireSmall(this.sources);
    return text;
  }
}
