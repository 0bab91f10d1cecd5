import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { isRelative } from '../../engine/languages/source-tree.js';
import { SCRIPT_EXTENSIONS } from './submission.js';

export function isInside(root: string, path: string): boolean {
  const route = relative(root, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A file's name in results: relative to `root`, with forward slashes on every system. */
export function nameWithin(root: string, path: string): string {
  return relative(root, path).split(sep).join('/');
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The real path of an imported file, if it is source or JSON inside `root`, itself a real path. */
export function resolveImport(
  specifier: string,
  from: string,
  root: string | null,
): string | undefined {
  const base = resolve(from, specifier);
  if (root === null || !isRelative(specifier) || !isInside(root, base)) return undefined;
  const extensions = [...SCRIPT_EXTENSIONS, '.json'];
  // Python names the very file.
  const candidates = base.endsWith('.py')
    ? [base]
    : [
        ...(extensions.some((extension) => base.toLowerCase().endsWith(extension)) ? [base] : []),
        // TypeScript imports name the file that it would compile to.
        ...(/\.[cm]?js$/.test(base) ? [base.replace(/js$/, 'ts')] : []),
        ...extensions.map((extension) => base + extension),
        ...SCRIPT_EXTENSIONS.map((extension) => resolve(base, `index${extension}`)),
      ];
  return candidates.map(realFile).find((path) => path !== undefined && isInside(root, path));
}
